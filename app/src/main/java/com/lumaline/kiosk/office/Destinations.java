package com.lumaline.kiosk.office;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.parts.Wording;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where the kiosk can save a file: a drive that is plugged in, or the station's own data folder. */
public final class Destinations {
    private Destinations() {}

    /** @param folder the name of the folder within the data folder */
    public static void choose(Office office, String folder, Consumer<Path> chosen, Runnable back) {
        Path own = office.station().dataFolder().toAbsolutePath().resolve(folder);
        Optional<Path> home = Optional.of(Path.of(System.getProperty("user.home")))
                .filter(mine -> office.atDesk() && Files.isWritable(mine));
        Wording here = office.atDesk() ? say("office.this-desk") : say("office.this-station");
        office.pane()
                .load(
                        () -> Stream.of(drives(), home.stream(), Stream.of(own))
                                .flatMap(Function.identity())
                                .toList(),
                        places -> office.pane()
                                .offer(
                                        Layouts.title(say("office.save-where"), say("office.usb-drive-is-listed")),
                                        places,
                                        place -> Wording.joined(
                                                "\n",
                                                place.equals(own)
                                                        ? here
                                                        : home.equals(Optional.of(place))
                                                                ? say("office.home-folder")
                                                                : say("office.drive", place.getFileName()),
                                                place.toString()),
                                        chosen,
                                        Layouts.button(say("office.back"), back),
                                        Layouts.button(
                                                say("office.look-again"), () -> choose(office, folder, chosen, back))));
    }

    /** The places where udisks mounts a user's drives. */
    private static Stream<Path> drives() {
        return Stream.of("/media", "/run/media")
                .flatMap(root -> Stream.ofNullable(new File(root, System.getProperty("user.name")).listFiles()))
                .flatMap(Arrays::stream)
                .filter(drive -> drive.isDirectory() && drive.canWrite())
                .map(File::toPath)
                .sorted();
    }
}
