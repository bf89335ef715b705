package com.lumaline.kiosk.operator;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.run.Order;
import com.lumaline.run.Plan;
import com.lumaline.run.plans.Plans;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A unit that is known, and one large Start. */
final class ReadyView {
    private ReadyView() {}

    static JComponent of(Order order, OperatorFlow flow, Words words) {
        Profile profile = order.profile();
        Card unit = new Card("insets 16 24 16 24, fill, wrap 1, gap 0", "[grow, fill]", "");
        unit.add(new Text(Type.TITLE, order::serial).centred());
        unit.add(new Text(
                        Type.STRONG,
                        () -> words.say("ready.product", profile.model(), profile.firmware()) + "   |   "
                                + order.plan().claim(profile)
                                + (order.purpose().isProduction()
                                        ? ""
                                        : "   |   " + words.say("purpose." + order.purpose())))
                .centred()
                .in(Tone.MUTED));
        JPanel choices = Theme.panel("insets 0, fill, gap 10", "[grow, fill, sg]", "[grow, fill]");
        choices.add(new TouchButton(Type.BODY, words.of("cancel"), () -> flow.enter(new Stage.Idle())));
        for (Plan plan : Plans.ALL) {
            if (order.purpose().isProduction() && plan.objection(profile).isEmpty()) {
                Runnable choose = () -> flow.again(order, plan);
                choices.add(new TouchButton(
                                Type.BODY,
                                words.of(
                                        plan.certifies() && !plan.certifies(profile)
                                                ? "plan.pre-check"
                                                : "plan." + plan.name()),
                                choose)
                        .in(plan.equals(order.plan()) ? Tone.ACCENT : Tone.SURFACE));
            }
        }
        JPanel view = Theme.panel("insets 0, fill, wrap 1, gap 10", "[grow, fill]", "[][grow, fill][]");
        view.add(unit);
        view.add(new TouchButton(Type.GIANT, words.of("start"), flow::start).in(Tone.ACCENT));
        view.add(choices);
        return view;
    }
}
