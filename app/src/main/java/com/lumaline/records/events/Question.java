package com.lumaline.records.events;

import java.util.Collection;
import java.util.List;

/** The units and products whose events are wanted. */
public record Question(List<String> serials, List<Product> products) {
    public static Question ofUnits(Collection<String> serials) {
        return new Question(serials.stream().distinct().toList(), List.of());
    }
}
