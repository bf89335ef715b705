package com.lumaline.standing;

import com.lumaline.firmware.profile.Rules;
import java.util.Optional;

/** Finds a PASS that its station would not have given, had it known what other stations had done by then. */
public final class Conflicts {
    private Conflicts() {}

    /**
     * For a pass whose record says that the unit may ship. Nothing is found twice, nor once a later pass has put it right.
     *
     * @param rules those of the profile that it was run under
     */
    public static Optional<String> withUnit(UnitStanding now, UnitEvent pass, Rules rules) {
        if (settled(now, pass)) {
            return Optional.empty();
        }
        UnitStanding before = now.before(pass.id());
        return before.then(pass)
                .bar()
                .map(UnitStanding::explain)
                .or(() -> rules.retestLimit()
                        .flatMap(before::atRetestLimit)
                        .map(failure -> UnitStanding.explain(failure) + " It had no retest left."))
                .map(why -> given(pass) + " it " + why);
    }

    /** For a line pass that needed a certificate, and rested on one that this miss had withdrawn by then. */
    public static Optional<String> withCertificate(UnitStanding now, UnitEvent pass, ProductEvent miss) {
        return settled(now, pass)
                ? Optional.empty()
                : Optional.of(given(pass) + " its certificate was withdrawn when " + miss.serial()
                        + " missed the specification.");
    }

    private static boolean settled(UnitStanding now, UnitEvent pass) {
        return now.events().stream()
                .dropWhile(event -> !event.id().equals(pass.id()))
                .skip(1)
                .anyMatch(later -> later.type() == UnitEvent.Type.CONFLICT
                        ? later.id().equals(pass.id())
                        : later.type() == UnitEvent.Type.PASSED && now.backs(later.id()));
    }

    private static String given(UnitEvent pass) {
        return "It was given a PASS " + pass.whereAndWhen() + " without the knowledge that";
    }
}
