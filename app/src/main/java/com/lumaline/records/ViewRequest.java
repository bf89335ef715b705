package com.lumaline.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/**
 * One process's wish to read the store that another has open: a folder that only their user can enter, named after the one
 * who asks. The other puts a {@link StoreView view} there, or its error, and keeps the view true until the folder goes.
 */
record ViewRequest(Path folder) {
    static ViewRequest make(DataFolder data) throws IOException {
        return new ViewRequest(Files.createTempDirectory(
                Files.createDirectories(data.snapshots()),
                ProcessHandle.current().pid() + "-"));
    }

    /** Those whose process still runs. The others are removed. */
    static List<ViewRequest> open(DataFolder data) throws IOException {
        if (!Files.isDirectory(data.snapshots())) {
            return List.of();
        }
        try (Stream<Path> folders = Files.list(data.snapshots())) {
            List<ViewRequest> all = folders.filter(
                            folder -> String.valueOf(folder.getFileName()).matches("\\d{1,18}-\\d+"))
                    .map(ViewRequest::new)
                    .toList();
            all.stream().filter(ViewRequest::abandoned).forEach(request -> Disk.discard(request.folder));
            return all.stream()
                    .filter(request -> Files.isWritable(request.folder))
                    .toList();
        }
    }

    Path view() {
        return folder.resolve(StoreView.FILE_NAME);
    }

    Path error() {
        return folder.resolve("excuse");
    }

    /** A kiosk of format 1 marks the request, and then puts a whole copy of its store there. */
    boolean takenByFormat1() {
        return Files.exists(folder.resolve("taken"));
    }

    void answer(Path file, byte[] content) throws IOException {
        Files.move(Files.write(folder.resolve("partial"), content), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private boolean abandoned() {
        return ProcessHandle.of(
                        Long.parseLong(String.valueOf(folder.getFileName()).split("-")[0]))
                .isEmpty();
    }
}
