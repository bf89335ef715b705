package com.lumaline.records.events;

import com.lumaline.records.search.Timeline;
import com.lumaline.standing.ProductEvent;
import com.lumaline.standing.UnitEvent;
import java.util.List;
import java.util.Map;

/** One store's answer to a {@link Question}. The events are in no order. */
public record Facts(
        Map<String, List<Timeline.Event<UnitEvent>>> units, Map<Product, List<Timeline.Event<ProductEvent>>> products) {
    public static final Facts NONE = new Facts(Map.of(), Map.of());

    public List<Timeline.Event<UnitEvent>> of(String serial) {
        return units.getOrDefault(serial, List.of());
    }

    public List<Timeline.Event<ProductEvent>> of(Product product) {
        return products.getOrDefault(product, List.of());
    }
}
