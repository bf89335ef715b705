package com.lumaline.kiosk.parts;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import com.lumaline.reports.pdf.Typeface;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.io.IOException;
import java.io.InputStream;
import javax.swing.JPanel;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.slf4j.LoggerFactory;

/** Installs the look. Screens are laid out for 1280x800, and everything is scaled from there. */
public final class Theme {
    public static final Dimension DESIGN_SIZE = new Dimension(1280, 800);

    private static final String DESK = "Lumaline.desk";
    private static final String ROWS_PERCENT = "Lumaline.rowsPercent";

    private Theme() {}

    /** Call once, before any component is made. */
    public static void install(double scale) {
        System.setProperty("flatlaf.uiScale", String.valueOf(scale));
        System.setProperty("flatlaf.uiScale.allowScaleDown", "true");
        System.setProperty("flatlaf.useNativeLibrary", "false");
        FlatLaf.registerCustomDefaultsSource(Theme.class.getPackageName());
        FlatDarkLaf.setup();
    }

    /** The same for a desk, whose pages are worked with a mouse and a keyboard. */
    public static void installForDesk(double scale) {
        install(scale);
        UIManager.put(DESK, true);
    }

    public static boolean atDesk() {
        return UIManager.getBoolean(DESK);
    }

    /** Lists that are made from now on have this many times the rows of the design, in per cent. */
    public static void stretchLists(int percent) {
        UIManager.put(ROWS_PERCENT, percent);
    }

    /** How many rows fit where the design has this many. */
    public static int rows(int design) {
        return Math.max(design, design * UIManager.getInt(ROWS_PERCENT) / 100);
    }

    /** A length of the design in pixels of this screen. */
    public static int px(double design) {
        return Math.round(UIScale.scale((float) design));
    }

    /** A smooth pen of the caller's own, to be disposed of. */
    public static Graphics2D pen(Graphics graphics) {
        Graphics2D pen = (Graphics2D) graphics.create();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        return pen;
    }

    /** A see-through panel with MigLayout's three sets of constraints. */
    public static JPanel panel(String layout, String columns, String rows) {
        JPanel panel = new JPanel(new MigLayout(layout, columns, rows));
        panel.setOpaque(false);
        return panel;
    }

    static Font font(Typeface face) {
        if (UIManager.getFont(face) == null) {
            try (InputStream in = face.open()) {
                UIManager.put(face, Font.createFont(Font.TRUETYPE_FONT, in));
            } catch (IOException | FontFormatException e) {
                LoggerFactory.getLogger(Theme.class).warn("The system's font stands in for {}", face, e);
                UIManager.put(face, new Font(Font.DIALOG, Font.PLAIN, 1));
            }
        }
        return UIManager.getFont(face);
    }
}
