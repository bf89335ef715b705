package com.lumaline.firmware.profile;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import java.util.List;

/**
 * Products that share one DisplayHDR certificate, on their maker's word (CTS 1.1, clause 12).
 *
 * @param members each profile lists them all, so that every station gives the same answer whichever profiles it has
 */
public record Family(String name, List<Member> members) {
    private static final int MOST_MEMBERS = 50;

    /** One model with one firmware. */
    public record Member(String model, String firmware) {}

    static Family of(Settings table, Member own) {
        table.allow("name", "members");
        Setting listed = table.get("members");
        if (listed.list().size() > MOST_MEMBERS) {
            throw listed.problem("can have at most " + MOST_MEMBERS + " entries.");
        }
        List<Member> members = listed.list().stream()
                .map(member -> member.table().allow("model", "firmware"))
                .map(member -> new Member(
                        member.get("model").text(), member.get("firmware").text()))
                .distinct()
                .toList();
        if (!members.contains(own)) {
            throw listed.problem("must list this profile's own product too: { model = \"" + own.model
                    + "\", firmware = \"" + own.firmware + "\" }.");
        }
        return new Family(table.get("name").text(), members);
    }
}
