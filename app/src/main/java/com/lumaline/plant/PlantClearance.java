package com.lumaline.plant;

import com.lumaline.run.Clearance;
import com.lumaline.run.History;
import com.lumaline.run.Order;
import com.lumaline.run.ScanRefused;
import com.lumaline.run.Warning;
import com.lumaline.standing.PlantContact;
import com.lumaline.stations.bench.Bench;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Clears a unit by the rules over the whole plant's knowledge, and with the MES's consent. */
final class PlantClearance implements Clearance {
    private final Function<Order, History> knowing;
    private final Optional<PlantDatabase> plant;
    private final Optional<RouteCheck> route;
    private final Bench bench;
    private final TimedQuery ofPlant = new TimedQuery();
    private final TimedQuery ofMes = new TimedQuery();

    PlantClearance(
            Function<Order, History> knowing, Optional<PlantDatabase> plant, Optional<RouteCheck> route, Bench bench) {
        this.knowing = knowing;
        this.plant = plant;
        this.route = route;
        this.bench = bench;
    }

    @Override
    public Order clear(Order asked, Function<History, Order> rules) {
        History past = knowing.apply(asked);
        Order ruled = rules.apply(past);
        Order order = plant.filter(database -> past.plant().reach() == PlantContact.Reach.ANSWERED)
                .flatMap(database -> otherRevisions(database, asked))
                .map(news -> ruled.warned(Warning.Kind.PROFILE_DIFFERS, news))
                .orElse(ruled);
        return route.filter(check -> order.purpose().isProduction())
                .map(check -> withConsent(order, check))
                .orElse(order);
    }

    private Optional<String> otherRevisions(PlantDatabase database, Order order) {
        try {
            return ofPlant.ask(
                    "The plant database",
                    () -> database.browse(
                            handle -> ProfileRevisions.differing(
                                    handle, order, bench.station().name(), bench.simulated()),
                            handle -> Optional.<String>empty()));
        } catch (NotDelivered away) {
            return Optional.empty();
        }
    }

    private Order withConsent(Order order, RouteCheck check) {
        Supplier<RouteCheck.Reply> question =
                () -> check.ask(order.serial(), bench.station().name());
        try {
            RouteCheck.Reply reply = check.required() ? question.get() : ofMes.ask("The MES", question);
            if (!reply.allowed()) {
                throw new ScanRefused(
                        ScanRefused.Kind.MES_REFUSED,
                        ("The MES does not allow " + order.serial() + " to be tested here. " + reply.reason()).strip());
            }
            return order;
        } catch (NotDelivered e) {
            if (check.required()) {
                throw new ScanRefused(
                        ScanRefused.Kind.MES_UNANSWERED,
                        "The MES must allow each test, and it could not be asked. " + e.reason());
            }
            return order.warned(
                    Warning.Kind.MES_UNANSWERED,
                    "The MES could not be asked whether this unit may be tested. " + e.reason());
        }
    }
}
