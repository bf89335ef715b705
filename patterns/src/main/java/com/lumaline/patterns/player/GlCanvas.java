package com.lumaline.patterns.player;

import com.jogamp.nativewindow.UpstreamSurfaceHookMutableSize;
import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES3;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLCapabilitiesImmutable;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawable;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import jogamp.opengl.x11.glx.GLXExt;
import org.jspecify.annotations.Nullable;

/**
 * A 10-bit OpenGL surface, bound to the thread that opened it. Boxes are scissored clears: no shader, blending or
 * interpolation stands between a code and its pixel.
 */
final class GlCanvas {
    private static final int BITS = 10;
    private static final int COLOUR_MASK = (1 << (3 * BITS)) - 1;
    private static final int GL_UNSIGNED_INT_2_10_10_10_REV = 0x8368;

    private final GLDrawable drawable;
    private final GL gl;
    private Surface surface;
    private @Nullable StarTexture stars;

    private GlCanvas(GLDrawable drawable, GL gl, Size size, int bits, double refreshHz) {
        this.drawable = drawable;
        this.gl = gl;
        this.surface = new Surface(size, bits, refreshHz, "JOGL, " + gl.glGetString(GL.GL_RENDERER));
        gl.glDisable(GL.GL_DITHER);
        gl.glEnable(GL.GL_SCISSOR_TEST);
    }

    /** Draws in a window, with as many bits as its screen has. */
    static GlCanvas in(PatternWindow window) {
        GLProfile profile = GLProfile.getDefault();
        GLCapabilities wanted = new GLCapabilities(profile);
        wanted.setRedBits(BITS);
        wanted.setGreenBits(BITS);
        wanted.setBlueBits(BITS);
        wanted.setAlphaBits(0);
        wanted.setDepthBits(0);
        Size size = window.size();
        GLDrawableFactory factory = GLDrawableFactory.getFactory(profile);
        GLDrawable drawable = factory.createGLDrawable(factory.createProxySurface(
                factory.getDefaultDevice(),
                window.screen().number(),
                window.handle(),
                wanted,
                null,
                new UpstreamSurfaceHookMutableSize(size.width(), size.height())));
        drawable.setRealized(true);
        GLCapabilitiesImmutable chosen = drawable.getChosenGLCapabilities();
        if (!chosen.getDoubleBuffered()) {
            throw new PlayerException("OpenGL has no back buffer on that screen");
        }
        GL gl = current(drawable.createContext(null));
        gl.setSwapInterval(1);
        int bits = Math.min(chosen.getRedBits(), Math.min(chosen.getGreenBits(), chosen.getBlueBits()));
        return new GlCanvas(drawable, gl, size, bits, window.screen().refreshHz());
    }

    /** A frame-buffer object, which has 10 bits whatever the depth of the screen. */
    static GlCanvas offScreen(Size size) {
        return offScreen(GLProfile.getDefault(), size);
    }

    /** The same through EGL, in a JVM that was started as {@link Painter} asks. */
    static GlCanvas withoutScreen(Size size) {
        return offScreen(GLProfile.get(GLProfile.GLES3), size);
    }

    private static GlCanvas offScreen(GLProfile profile, Size size) {
        GLCapabilities any = new GLCapabilities(profile);
        any.setDoubleBuffered(false);
        GLAutoDrawable drawable = GLDrawableFactory.getFactory(profile).createDummyAutoDrawable(null, true, any, null);
        drawable.display();
        GL gl = current(drawable.getContext());
        int[] name = new int[1];
        gl.glGenRenderbuffers(1, name, 0);
        int colour = name[0];
        gl.glBindRenderbuffer(GL.GL_RENDERBUFFER, colour);
        gl.glRenderbufferStorage(GL.GL_RENDERBUFFER, GL.GL_RGB10_A2, size.width(), size.height());
        gl.glGetRenderbufferParameteriv(GL.GL_RENDERBUFFER, GL.GL_RENDERBUFFER_GREEN_SIZE, name, 0);
        int bits = name[0];
        gl.glGenFramebuffers(1, name, 0);
        gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, name[0]);
        gl.glFramebufferRenderbuffer(GL.GL_FRAMEBUFFER, GL.GL_COLOR_ATTACHMENT0, GL.GL_RENDERBUFFER, colour);
        if (gl.glCheckFramebufferStatus(GL.GL_FRAMEBUFFER) != GL.GL_FRAMEBUFFER_COMPLETE) {
            throw new GLException("OpenGL has no 10-bit frame buffer");
        }
        return new GlCanvas(drawable, gl, size, bits, 0);
    }

    private static GL current(GLContext context) {
        if (context.makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
            throw new GLException("OpenGL gave no context");
        }
        return context.getGL();
    }

    Surface surface() {
        return surface;
    }

    /** Draws into the back buffer and waits until that is done. Allocates only for new stars. */
    void draw(Frame frame) {
        fill(0, 0, surface.size().width(), surface.size().height(), frame.background());
        drawStars(frame, false);
        List<Box> boxes = frame.boxes();
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i);
            fill(box.x(), box.y(), box.width(), box.height(), box.colour());
        }
        gl.glFinish();
    }

    /** Covers what was last cleared. */
    private void drawStars(Frame frame, boolean topFirst) {
        if (frame.stars().isPresent()) {
            if (stars == null) {
                stars = new StarTexture(gl, topFirst);
            }
            stars.draw(frame.stars().get(), surface.size());
        }
    }

    private void fill(int x, int y, int width, int height, Rgb colour) {
        clear(x, surface.size().height() - y - height, width, height, colour);
    }

    private void clear(int x, int row, int width, int height, Rgb colour) {
        float max = Rgb.MAX_CODE;
        gl.glScissor(x, row, width, height);
        gl.glClearColor(colour.red() / max, colour.green() / max, colour.blue() / max, 1);
        gl.glClear(GL.GL_COLOR_BUFFER_BIT);
    }

    /** Gives an off-screen canvas another size. */
    void resize(Size size) {
        if (!size.equals(surface.size())) {
            gl.glRenderbufferStorage(GL.GL_RENDERBUFFER, GL.GL_RGB10_A2, size.width(), size.height());
            surface = new Surface(size, surface.bits(), 0, surface.renderer());
        }
    }

    /**
     * Draws the part of a frame that a box covers, and copies it to its place in scan-out memory, with red in the lowest
     * bits. OpenGL's first row is the top line there, so nothing is turned over.
     */
    void copy(Frame frame, Box part, ByteBuffer pixels, int pitch) {
        int left = Math.max(0, part.x());
        int top = Math.max(0, part.y());
        int right = Math.min(frame.size().width(), part.x() + part.width());
        int bottom = Math.min(frame.size().height(), part.y() + part.height());
        if (left >= right || top >= bottom) {
            return;
        }
        clear(left, top, right - left, bottom - top, frame.background());
        drawStars(frame, true);
        for (Box box : frame.boxes()) {
            int x = Math.max(left, box.x());
            int y = Math.max(top, box.y());
            int width = Math.min(right, box.x() + box.width()) - x;
            int height = Math.min(bottom, box.y() + box.height()) - y;
            if (width > 0 && height > 0) {
                clear(x, y, width, height, box.colour());
            }
        }
        gl.glPixelStorei(GL2ES3.GL_PACK_ROW_LENGTH, pitch / Integer.BYTES);
        pixels.position(top * pitch + left * Integer.BYTES);
        gl.glReadPixels(left, top, right - left, bottom - top, GL.GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, pixels);
    }

    void swap() {
        drawable.swapBuffers();
        gl.glFinish();
    }

    /** JOGL has this extension only among its own classes. */
    SyncControl syncControl() {
        if (!gl.isExtensionAvailable("GLX_OML_sync_control")
                || !(gl.getPlatformGLExtensions() instanceof GLXExt glx)
                || !gl.isFunctionAvailable("glXWaitForSbcOML")) {
            return SyncControl.NONE;
        }
        long display = drawable.getNativeSurface().getDisplayHandle();
        long window = drawable.getHandle();
        return (micros, refreshes, swaps) -> glx.glXWaitForSbcOML(display, window, 0, micros, refreshes, swaps);
    }

    /** Reads rows of what was drawn, before it is swapped. */
    Raster read(int top, int rows) {
        int width = surface.size().width();
        int[] bottomUp = new int[width * rows];
        int bottom = surface.size().height() - top - rows;
        gl.glReadPixels(0, bottom, width, rows, GL.GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV, IntBuffer.wrap(bottomUp));
        int[] pixels = new int[bottomUp.length];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < width; column++) {
                pixels[row * width + column] = bottomUp[(rows - 1 - row) * width + column] & COLOUR_MASK;
            }
        }
        return new Raster(new Size(width, rows), pixels);
    }
}
