package com.lumaline.records.audit;

import com.lumaline.records.Entry;
import com.lumaline.records.Kind;
import com.lumaline.records.RecordJson;
import com.lumaline.records.StationIdentity;
import com.lumaline.records.StoreException;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.run.SecondOpinion;
import com.lumaline.run.plans.Plans;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks entries one after another. Those of several chains may be mixed, as long as each chain's come in order. */
public final class EntryCheck {
    private static final Pattern SERIAL = Pattern.compile("\"serial\":\"((?:[^\"\\\\]|\\\\.){1,200})\"");

    private final Audit audit;
    private final boolean whole;
    private final Predicate<String> midChain;
    private final Map<UUID, StationIdentity> signers = new HashMap<>();
    private final Map<UUID, Entry> ends = new HashMap<>();
    private final Map<UUID, Entry> started = new HashMap<>();

    /** @param whole false for a selection of entries, where gaps are to be expected */
    public EntryCheck(Audit audit, boolean whole) {
        this(audit, whole, hash -> false);
    }

    /** @param midChain whether an entry with this hash is there, for a chain that carries on from the middle of another */
    public EntryCheck(Audit audit, boolean whole, Predicate<String> midChain) {
        this.midChain = midChain;
        this.audit = audit;
        this.whole = whole;
    }

    /** How a problem names an entry. */
    public static String name(Entry entry) {
        Matcher serial = SERIAL.matcher(entry.body());
        String about = serial.find() && entry.kind().startsWith("RUN_") ? serial.group(1) + ", run " : "";
        return "Entry " + entry.seq() + " (" + (entry.kind() + " " + about + entry.subject()).strip() + ")";
    }

    /** Returns whether the entry is as its station wrote it, wherever it stands. */
    public boolean accept(Entry entry) {
        audit.countEntry();
        boolean unchanged = entry.hash().equals(entry.expectedHash());
        if (!unchanged) {
            audit.problem(name(entry) + " was changed: it does not match its hash.");
        }
        if (entry.is(Kind.CHAIN_OPENED) && unchanged) {
            open(entry);
        }
        follow(entry);
        if (entry.is(Kind.RUN_STARTED)) {
            started.put(entry.chain(), entry);
        }
        return unchanged && signed(entry);
    }

    private void open(Entry opening) {
        StationIdentity signer = StationIdentity.of(opening);
        signers.putIfAbsent(opening.chain(), signer);
        audit.signedBy(signer);
        if (opening.previous().isEmpty()) {
            return;
        }
        audit.note("A new chain began at " + opening.at() + ", signed with " + signer.fingerprint() + ": "
                + opening.details().get("reason") + ".");
        if (whole
                && ends.values().stream().noneMatch(end -> end.hash().equals(opening.previous()))
                && !midChain.test(opening.previous())) {
            audit.problem("The last entries before the chain that began at " + opening.at() + " are missing.");
        }
    }

    private void follow(Entry entry) {
        Entry end = ends.get(entry.chain());
        long expected = end == null ? 1 : end.seq() + 1;
        if (entry.seq() < expected) {
            audit.problem(name(entry) + " is out of order: it stands after entry " + (expected - 1) + ".");
            return;
        }
        if (entry.seq() > expected && whole) {
            String gap = entry.seq() == expected + 1
                    ? "Entry " + expected + " is"
                    : "Entries " + expected + " to " + (entry.seq() - 1) + " are";
            audit.problem(gap + " missing or out of order. "
                    + (end == null ? "" : "Before the gap: " + name(end) + ". ") + "After it: " + name(entry) + ".");
        } else if (entry.seq() == expected && end != null && !entry.previous().equals(end.hash())) {
            audit.problem(name(end) + " was replaced: the next entry does not link to it.");
        }
        ends.put(entry.chain(), entry);
    }

    private boolean signed(Entry entry) {
        StationIdentity signer = signers.get(entry.chain());
        boolean signed = signer != null && signer.signed(entry.hash(), entry.signature());
        if (!signed) {
            audit.problem(name(entry) + " is not signed with the station's key.");
        }
        return signed;
    }

    /** Whether some chain was opened with this key. */
    public boolean knows(StationIdentity identity) {
        return signers.containsValue(identity);
    }

    /** Judges the run of a result that {@link #accept} has just found sound. Absent if it cannot be read. */
    public Optional<RunRecord> judge(Entry result) {
        audit.countRun();
        try {
            RunRecord record = RecordJson.read(result.body(), RunRecord.class);
            List<String> doubts = new ArrayList<>(SecondOpinion.contradictions(record));
            List<String> today = byTodaysRules(record);
            if (!doubts.isEmpty()) {
                today.stream().filter(doubt -> !doubts.contains(doubt)).toList().forEach(doubts::add);
            } else if (!today.isEmpty()) {
                audit.judgedOtherwise(name(result) + " was judged by " + record.rules() + " of the rules. By today's "
                        + RunRecord.RULES + ", " + String.join("; ", today) + ".");
            }
            Entry start = started.get(result.chain());
            if (record.outcome().isVerdict()
                    && (start == null
                            || !RecordJson.read(start.body(), RunStart.class).equals(record.start()))) {
                doubts.add("it does not follow the start of its run");
            }
            if (!doubts.isEmpty()) {
                audit.problem(name(result) + " does not stand: " + String.join("; ", doubts) + ".");
            }
            return Optional.of(record);
        } catch (StoreException e) {
            String sentence = name(result) + " cannot be judged again: " + e.getMessage();
            if (e.isDamage()) {
                audit.problem(sentence);
            } else {
                audit.unread(sentence);
            }
            return Optional.empty();
        }
    }

    private static List<String> byTodaysRules(RunRecord record) {
        try {
            return Plans.named(record.start().plan())
                    .map(plan -> SecondOpinion.on(record, plan))
                    .orElse(List.of("its plan is not known"));
        } catch (RuntimeException e) {
            // Such as a profile that today's release refuses.
            return List.of("it cannot be judged (" + e.getMessage() + ")");
        }
    }
}
