package com.lumaline.patterns.player;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES3;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.StarField;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The last star field that was drawn, kept in a 10-bit texture and copied from there without a shader. It uses only what
 * OpenGL ES 3 has.
 */
final class StarTexture {
    private static final int OPAQUE = 3 << 30;
    private static final int ROWS_AT_ONCE = 64;
    private static final int TEN_BITS = GL2ES3.GL_UNSIGNED_INT_2_10_10_10_REV;

    private final GL2ES3 gl;
    private final boolean topFirst;
    private final int texture;
    private final int frameBuffer;
    private final int[] name = new int[1];
    private @Nullable StarField held;
    private @Nullable Size heldSize;

    /** @param topFirst OpenGL's first row is the picture's top line, and not its bottom one */
    StarTexture(GL any, boolean topFirst) {
        if (!any.isGL2ES3()) {
            throw new PlayerException("stars need OpenGL 3 or OpenGL ES 3");
        }
        this.gl = any.getGL2ES3();
        this.topFirst = topFirst;
        gl.glGenTextures(1, name, 0);
        texture = name[0];
        gl.glGenFramebuffers(1, name, 0);
        frameBuffer = name[0];
    }

    /** Covers what is being drawn into, as far as the scissor box goes. */
    void draw(StarField stars, Size size) {
        // An error that earlier work left behind is not about the stars.
        gl.glGetError();
        if (!stars.equals(held) || !size.equals(heldSize)) {
            upload(Raster.of(new Frame(size, Rgb.BLACK, List.of(), Optional.of(stars))));
            held = stars;
            heldSize = size;
        }
        gl.glGetIntegerv(GL.GL_READ_FRAMEBUFFER_BINDING, name, 0);
        gl.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, frameBuffer);
        gl.glFramebufferTexture2D(GL.GL_READ_FRAMEBUFFER, GL.GL_COLOR_ATTACHMENT0, GL.GL_TEXTURE_2D, texture, 0);
        gl.glBlitFramebuffer(
                0,
                0,
                size.width(),
                size.height(),
                0,
                0,
                size.width(),
                size.height(),
                GL.GL_COLOR_BUFFER_BIT,
                GL.GL_NEAREST);
        gl.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, name[0]);
        int error = gl.glGetError();
        if (error != GL.GL_NO_ERROR) {
            throw new PlayerException("OpenGL could not draw the stars: error " + error);
        }
    }

    /** OpenGL has red and blue the other way round, which leaves a gray as it is. */
    private void upload(Raster raster) {
        int width = raster.size().width();
        int height = raster.size().height();
        int[] pixels = raster.pixels();
        int[] band = new int[width * ROWS_AT_ONCE];
        gl.glBindTexture(GL.GL_TEXTURE_2D, texture);
        if (!raster.size().equals(heldSize)) {
            gl.glTexImage2D(GL.GL_TEXTURE_2D, 0, GL.GL_RGB10_A2, width, height, 0, GL.GL_RGBA, TEN_BITS, null);
        }
        for (int first = 0; first < height; first += ROWS_AT_ONCE) {
            int rows = Math.min(ROWS_AT_ONCE, height - first);
            for (int row = 0; row < rows; row++) {
                int from = (topFirst ? first + row : height - 1 - first - row) * width;
                for (int column = 0; column < width; column++) {
                    band[row * width + column] = OPAQUE | pixels[from + column];
                }
            }
            gl.glTexSubImage2D(GL.GL_TEXTURE_2D, 0, 0, first, width, rows, GL.GL_RGBA, TEN_BITS, IntBuffer.wrap(band));
        }
    }
}
