package com.lumaline.records;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The views that other processes have of an open store. While there is one, nothing in the store's file is overwritten. */
final class Views {
    private final DataFolder folder;
    private final Supplier<StoreFile.Copy> moment;
    private final Map<ViewRequest, StoreFile.Copy> held = new HashMap<>();

    /** @param moment holds the file as it is between two transactions */
    Views(DataFolder folder, Supplier<StoreFile.Copy> moment) {
        this.folder = folder;
        this.moment = moment;
    }

    /** Those that an earlier process gave, and that are still being read. */
    static List<ViewRequest> inherited(DataFolder folder) throws IOException {
        return ViewRequest.open(folder).stream()
                .filter(request -> Files.exists(request.view()))
                .toList();
    }

    synchronized void hold(ViewRequest request) {
        held.put(request, moment.get());
    }

    /** Lets go of the views that have ended, and gives those that are asked for. */
    synchronized void serve() throws IOException {
        List<ViewRequest> open = ViewRequest.open(folder);
        held.forEach((request, copy) -> {
            if (!open.contains(request)) {
                copy.close();
            }
        });
        held.keySet().retainAll(open);
        for (ViewRequest request : open) {
            if (!Files.exists(request.view()) && !Files.exists(request.error())) {
                give(request);
            }
        }
    }

    private void give(ViewRequest request) throws IOException {
        try {
            request.answer(
                    request.view(),
                    held.computeIfAbsent(request, fresh -> moment.get()).view());
        } catch (StoreException e) {
            request.answer(request.error(), String.valueOf(e.getMessage()).getBytes(StandardCharsets.UTF_8));
        }
    }
}
