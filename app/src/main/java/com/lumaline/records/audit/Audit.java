package com.lumaline.records.audit;

import com.lumaline.records.StationIdentity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a check of a store or a bundle has found. */
public final class Audit {
    private static final int MOST_NAMED = 200;

    private final List<String> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> keys = new LinkedHashSet<>();
    private Optional<String> voucher = Optional.empty();
    private long problemCount;
    private final List<String> otherwise = new ArrayList<>();
    private long otherwiseCount;
    private boolean allRead = true;
    private long entries;
    private long runs;

    public void problem(String sentence) {
        if (problemCount++ < MOST_NAMED) {
            problems.add(sentence);
        }
    }

    /** Something that an auditor should know, though nothing is wrong. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    /** A run that is as it was written, and that today's rules do not bear out. */
    void judgedOtherwise(String sentence) {
        if (otherwiseCount++ < MOST_NAMED) {
            otherwise.add(sentence);
        }
    }

    /** A run that is as it was written, by a later release than this one can read. */
    void unread(String sentence) {
        allRead = false;
        judgedOtherwise(sentence);
    }

    boolean allRead() {
        return allRead;
    }

    /** The first 200 runs that today's rules would judge otherwise. They are intact. */
    public List<String> judgedOtherwise() {
        return List.copyOf(otherwise);
    }

    public long judgedOtherwiseCount() {
        return otherwiseCount;
    }

    void countEntry() {
        entries++;
    }

    void countRun() {
        runs++;
    }

    public void signedBy(StationIdentity identity) {
        keys.add(identity.fingerprint());
    }

    /** Notes the key that signed a bundle as a whole. */
    public void vouchedForBy(StationIdentity identity) {
        signedBy(identity);
        voucher = Optional.of(identity.fingerprint());
    }

    /** The same as {@link #requireKeys}, but if one of these signed the whole bundle, it vouches for the other stations' keys in it. */
    public void requireKeysOrVoucher(Collection<String> fingerprints) {
        if (voucher.filter(fingerprints::contains).isEmpty()) {
            requireKeys(fingerprints);
        } else if (!fingerprints.containsAll(keys)) {
            note("The key " + voucher.orElseThrow()
                    + " signed the bundle, and so vouches for the other stations' keys in it.");
        }
    }

    /** Finds fault with every signing key but these. */
    public void requireKeys(Collection<String> fingerprints) {
        keys.stream()
                .filter(key -> !fingerprints.contains(key))
                .forEach(key ->
                        problem("Entries are signed with the key " + key + ", which is not one that was expected."));
    }

    public boolean intact() {
        return problemCount == 0;
    }

    /** The first 200. */
    public List<String> problems() {
        return List.copyOf(problems);
    }

    public long problemCount() {
        return problemCount;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The fingerprints of the keys that signed, in order of first use. */
    public List<String> keys() {
        return List.copyOf(keys);
    }

    public long entries() {
        return entries;
    }

    public long runs() {
        return runs;
    }
}
