package com.lumaline.patterns.player;

import com.lumaline.patterns.kms.KmsException;
import com.lumaline.patterns.kms.LinkSetting;
import com.lumaline.patterns.kms.Mode;
import com.lumaline.patterns.kms.Offer;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What passes between parent and player on the kms route, besides the pictures of {@link Wire}. */
final class KmsWire {
    /** What the parent can ask for. */
    enum Request {
        PROBE,
        PROVE,
        COMMIT,
        SWITCH_OFF,
        SHOW,
        PLAY,
        SWAPS,
        VERIFY
    }

    private KmsWire() {}

    static void write(DataOutput out, KmsException refusal) throws IOException {
        out.writeInt(Wire.REFUSED);
        out.writeUTF(refusal.reason().name());
        out.writeUTF(String.valueOf(refusal.getMessage()));
    }

    static KmsException readRefusal(DataInput in) throws IOException {
        return new KmsException(KmsException.Reason.valueOf(in.readUTF()), in.readUTF());
    }

    static void write(DataOutput out, Offer offer) throws IOException {
        out.writeUTF(offer.driver());
        out.writeBoolean(offer.leased());
        out.writeInt(offer.crtc());
        out.writeInt(offer.modes().size());
        for (Mode mode : offer.modes()) {
            write(out, mode.info());
        }
        out.writeUTF(String.join("\n", offer.properties()));
        out.writeBoolean(offer.variableRefresh());
    }

    static Offer readOffer(DataInput in) throws IOException {
        String driver = in.readUTF();
        boolean leased = in.readBoolean();
        int crtc = in.readInt();
        List<Mode> modes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            modes.add(new Mode(readBytes(in)));
        }
        return new Offer(driver, leased, crtc, modes, Set.of(in.readUTF().split("\n")), in.readBoolean());
    }

    static void write(DataOutput out, LinkSetting setting) throws IOException {
        write(out, setting.mode().info());
        write(out, setting.metadata());
        out.writeBoolean(setting.variableRefresh());
    }

    static LinkSetting readSetting(DataInput in) throws IOException {
        return new LinkSetting(new Mode(readBytes(in)), readBytes(in), in.readBoolean());
    }

    private static void write(DataOutput out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] readBytes(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }
}
