package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.standards.Check;
import com.lumaline.standards.Limit;
import com.lumaline.stations.Coded;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} flag, and the printing of results for people or for programs. */
final class Output {
    @Option(names = "--json", description = "Print one JSON object a line, and nothing else, on standard output.")
    private boolean json;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Adds the {@code checks} array to a result. */
    static ObjectNode withChecks(ObjectNode result, List<Check> checks) {
        ArrayNode array = result.putArray("checks");
        for (Check check : checks) {
            Limit limit = check.limit();
            array.addObject()
                    .put("id", check.id())
                    .put("outcome", check.outcome().name())
                    .put("value", check.value())
                    .put("limit", limit == null ? null : limit.value())
                    .put("comparison", limit == null ? null : limit.comparison().name())
                    .put("unit", limit == null && check.shownValue().isEmpty() ? null : check.unit())
                    .put("clause", check.requirement().clause())
                    .put("basis", check.requirement().basis().name())
                    .put("note", check.note());
        }
        return result;
    }

    /** Checks as indented lines for a terminal. */
    static List<String> lines(List<Check> checks) {
        int width = checks.stream()
                .mapToInt(check -> check.requirement().title().length())
                .max()
                .orElse(1);
        return checks.stream()
                .map(check -> {
                    String figures = check.limit() == null && check.shownValue().isEmpty()
                            ? ""
                            : String.format(
                                    Locale.ROOT,
                                    "%-17s %-16s ",
                                    check.shownValue(),
                                    Objects.toString(check.limit(), "no known limit"));
                    return String.format(
                                    Locale.ROOT,
                                    "  %-10s %-" + width + "s  %s%s",
                                    check.outcome(),
                                    check.requirement().title(),
                                    figures,
                                    check.note())
                            .stripTrailing();
                })
                .toList();
    }

    boolean json() {
        return json;
    }

    /** Prints one result, in the form that the user asked for. */
    void print(ObjectNode forPrograms, List<String> forPeople) {
        PrintWriter out = commandLine().getOut();
        if (json) {
            out.println(forPrograms);
        } else {
            forPeople.forEach(line -> out.println(printable(line)));
        }
        out.flush();
    }

    /** Prints progress or a complaint on standard error. */
    void remark(String line) {
        commandLine().getErr().println(printable(line));
        commandLine().getErr().flush();
    }

    /** Keeps text from a file or a unit from steering the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    private CommandLine commandLine() {
        return Objects.requireNonNull(command).commandLine();
    }

    /** What went wrong, led by its code if it has one. */
    static String message(Exception problem) {
        String message = String.valueOf(problem.getMessage());
        return problem instanceof Coded coded ? coded.code().lead(message) : message;
    }
}
