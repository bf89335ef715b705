package com.lumaline.input;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes settings out again, with some of their values replaced. */
record TomlRewriter(BiFunction<Setting, Integer, Optional<String>> replacement) {
    String file(Settings top) {
        StringBuilder text = new StringBuilder();
        top.all().stream()
                .filter(setting -> !setting.isTable())
                .forEach(setting -> text.append(pair(setting)).append('\n'));
        top.all().stream().filter(Setting::isTable).forEach(table -> {
            text.append("\n[").append(key(table)).append("]\n");
            table.table().all().forEach(setting -> text.append(pair(setting)).append('\n'));
        });
        return text.toString();
    }

    private String pair(Setting setting) {
        return key(setting) + " = " + value(setting, -1);
    }

    private static String key(Setting setting) {
        return setting.key().matches("[\\w-]+") ? setting.key() : TomlText.quoted(setting.key());
    }

    private String value(Setting setting, int place) {
        if (setting.isTable()) {
            return setting.table().all().stream().map(this::pair).collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (setting.isList()) {
            List<Setting> items = setting.list();
            return IntStream.range(0, items.size())
                    .mapToObj(at -> value(items.get(at), at))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        return replacement
                .apply(setting, place)
                .map(TomlText::quoted)
                .orElse(setting.isText() ? TomlText.quoted(setting.written()) : setting.written());
    }
}
