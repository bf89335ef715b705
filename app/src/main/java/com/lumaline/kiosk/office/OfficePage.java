package com.lumaline.kiosk.office;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.parts.Page;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A page behind the sign-in: a rail of sections beside the screen of the chosen one. */
public final class OfficePage implements Page {
    private final String key;
    private final Office office;
    private final List<Section> sections;
    private final JPanel view = Theme.panel("insets 0, fill, gap 12", "", "[0:0:, grow, fill]");

    public OfficePage(String key, Office office, List<Section> sections) {
        this.key = key;
        this.office = office;
        this.sections = sections;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public boolean takes(String scanned) {
        return office.takesLabel(scanned) || office.pane().takes(scanned);
    }

    @Override
    public void shown() {
        if (office.signedIn()) {
            open(sections.stream().filter(this::offered).findFirst().orElse(sections.get(0)));
        } else {
            office.signOut();
            lay(Optional.empty());
            office.askWho(this::shown);
        }
    }

    /** Goes straight to a screen of one section, after the sign-in if that is needed. */
    public void showAt(Section section, Runnable screen) {
        if (office.signedIn()) {
            open(section, screen);
        } else {
            office.signOut();
            lay(Optional.empty());
            office.askWho(() -> showAt(section, screen));
        }
    }

    private void open(Section chosen) {
        open(chosen, chosen.open());
    }

    private void open(Section chosen, Runnable screen) {
        JPanel rail = Theme.panel("insets 0, fill, wrap 1, gap 4:8:8", "[grow, fill]", "");
        for (Section section : sections) {
            if (offered(section)) {
                rail.add(Layouts.button(section.title(), () -> open(section))
                        .in(section.equals(chosen) ? Tone.ACCENT : Tone.SURFACE));
            }
        }
        Runnable signOut = () -> {
            office.signOut();
            shown();
        };
        JComponent leave =
                Layouts.button(say("office.sign-out", office.by().person().name()), signOut);
        if (office.hasPlant() && !office.atDesk()) {
            rail.add(plantSwitch(chosen), "pushy, bottom");
            rail.add(leave);
        } else {
            rail.add(leave, "pushy, bottom");
        }
        lay(Optional.of(rail));
        screen.run();
    }

    private boolean offered(Section section) {
        return office.may(section.right()) && (section.inPlant() || !office.plantWide());
    }

    /** It stays on the same section where it can, so that the two views are easily compared. */
    private JComponent plantSwitch(Section chosen) {
        boolean plantWide = office.plantWide();
        Runnable flip = () -> {
            office.look(!plantWide);
            open(offered(chosen) ? chosen : sections.get(0));
        };
        return Layouts.button(
                        plantWide ? say("office.plant-switch-to-station") : say("office.this-station-switch"), flip)
                .in(plantWide ? Tone.ACCENT : Tone.RAISED);
    }

    private void lay(Optional<JComponent> rail) {
        view.removeAll();
        rail.ifPresent(buttons -> view.add(buttons, "w 156!"));
        view.add(office.pane().view(), "growx, pushx, w 0:0:");
        view.revalidate();
        view.repaint();
    }
}
