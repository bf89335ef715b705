package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.OfficePage;
import com.lumaline.kiosk.office.Section;
import com.lumaline.kiosk.parts.Page;
import com.lumaline.records.people.Right;
import java.util.List;

/** The review page of a desk, with the screens that the line leads to. */
public final class DeskReview {
    private final Office office;
    private final RunLists lists;
    private final Section search;
    private final Section failed;
    private final Section releases;
    private final OfficePage page;

    public DeskReview(Office office) {
        this.office = office;
        lists = new RunLists(office);
        search = new Section(say("review.search"), Right.REVIEW, lists::search);
        failed = new Section(say("review.failed-units"), Right.REVIEW, lists::failed);
        releases = new Section(say("review.releases"), Right.REVIEW, new Releases(office)::show);
        page = new OfficePage(
                "page.review",
                office,
                List.of(
                        search,
                        failed,
                        releases,
                        new Section(say("review.people"), Right.MANAGE_PEOPLE, new PeopleList(office)::show)));
    }

    public Page page() {
        return page;
    }

    public void showRunsOf(String station) {
        page.showAt(search, () -> lists.runsOf(station));
    }

    public void showUnit(String serial, Runnable back) {
        page.showAt(failed, () -> lists.history(serial, back));
    }

    public void showFailedUnits() {
        page.showAt(failed, lists::failed);
    }

    public void showUnitsOnHold() {
        page.showAt(failed, lists::onHold);
    }

    public void showParked(Runnable back) {
        page.showAt(releases, new ParkedList(office, back)::show);
    }

    public void showCertificates(Runnable back) {
        page.showAt(releases, new Certificates(office, back)::show);
    }
}
