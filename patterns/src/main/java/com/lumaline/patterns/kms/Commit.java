package com.lumaline.patterns.kms;

import com.sun.jna.Pointer;
import java.util.List;

/** An atomic commit, packed once so that a flip can be repeated without allocating. */
final class Commit {
    private final Card card;
    private final Struct request = new Struct(Layout.ATOMIC);
    private final Pointer values;

    /** The kernel lets an object appear more than once, so each row is an entry of its own. */
    Commit(Card card, List<Card.Row> rows) {
        this.card = card;
        long count = rows.size();
        Pointer objects = request.set("count_objs", count).array("objs_ptr", count * Integer.BYTES);
        Pointer counts = request.array("count_props_ptr", count * Integer.BYTES);
        Pointer properties = request.array("props_ptr", count * Integer.BYTES);
        values = request.array("prop_values_ptr", count * Long.BYTES);
        long at = 0;
        for (Card.Row row : rows) {
            objects.setInt(at * Integer.BYTES, row.object());
            counts.setInt(at * Integer.BYTES, 1);
            properties.setInt(at * Integer.BYTES, row.property().id());
            values.setLong(at++ * Long.BYTES, row.value());
        }
    }

    void setFirstValue(long value) {
        values.setLong(0, value);
    }

    /** @param refusal the reason to give if the driver finds the state invalid */
    void apply(int flags, KmsException.Reason refusal, String what) {
        int result = card.attempt(Ioctl.MODE_ATOMIC, request.set("flags", flags));
        if (result == -Abi.EACCES) {
            throw new KmsException(
                    KmsException.Reason.OTHER_TERMINAL, "another virtual terminal has the graphics device");
        }
        if (result < 0) {
            throw new KmsException(refusal, "the driver refused " + what + " (" + Card.name(result) + ")");
        }
    }
}
