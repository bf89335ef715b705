package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.standards.CheckOutcome;
import java.util.ArrayList;
import java.util.List;

/** What a file cannot show about how it was made, so that a verdict on it rests on the user's options or their defaults. */
final class Given {
    private final List<String> facts = new ArrayList<>();

    Given add(String fact) {
        facts.add(fact);
        return this;
    }

    ObjectNode putIn(ObjectNode result) {
        ArrayNode array = result.putArray("given");
        facts.forEach(array::add);
        return result;
    }

    /** The lines that go under a verdict. */
    List<String> lines(CheckOutcome outcome) {
        boolean verdict = outcome == CheckOutcome.PASS || outcome == CheckOutcome.FAIL;
        return verdict ? facts.stream().map(fact -> "  Given: " + fact).toList() : List.of();
    }
}
