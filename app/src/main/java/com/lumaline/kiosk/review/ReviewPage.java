package com.lumaline.kiosk.review;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.OfficePage;
import com.lumaline.kiosk.office.Section;
import com.lumaline.kiosk.parts.Page;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.records.people.Right;
import com.lumaline.records.people.SignIn;
import java.util.List;
import java.util.function.Consumer;

/** Puts the page together. */
public final class ReviewPage {
    private ReviewPage() {}

    /**
     * @param measure takes a unit to the operator's page for a test that gives no label
     * @param leave closes the kiosk
     */
    public static Page of(Office office, Consumer<String> measure, Runnable leave) {
        RunLists lists = new RunLists(office);
        office.onLabel(run -> RunScreen.openLabel(office, lists, run));
        return new OfficePage(
                "page.review",
                office,
                List.of(
                        new Section("Search", Right.REVIEW, lists::search),
                        new Section("Failed units", Right.REVIEW, lists::failed),
                        new Section("Releases", Right.REVIEW, new Releases(office)::show),
                        Section.ofStation("Waiver", Right.REVIEW, new Waivers(office)::show),
                        Section.ofStation("Golden unit", Right.REVIEW, new GoldenUnits(office, lists, measure)::show),
                        new Section("People", Right.MANAGE_PEOPLE, new PeopleList(office)::show),
                        new Section("Leave kiosk", Right.LEAVE_KIOSK, () -> confirmLeaving(office, leave))));
    }

    private static void confirmLeaving(Office office, Runnable leave) {
        SignIn by = office.by();
        Runnable confirmed = () -> office.pane()
                .attempt(
                        () -> {
                            office.station().supervision().leaveKiosk(by);
                            return by;
                        },
                        left -> leave.run());
        office.pane()
                .confirm(
                        "Leave the kiosk?",
                        "Lumaline closes, and no unit can be tested until it is started again.\nThis is recorded under your name.",
                        List.of(Layouts.button("Close Lumaline", confirmed).in(Tone.FAIL)));
    }
}
