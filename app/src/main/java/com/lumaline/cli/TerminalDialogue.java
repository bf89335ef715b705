package com.lumaline.cli;

import com.lumaline.kiosk.parts.Words;
import com.lumaline.workstation.doctor.Finding;
import com.lumaline.workstation.setup.Dialogue;
import com.lumaline.workstation.setup.Phrase;
import com.lumaline.workstation.setup.Question;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The set-up's questions on standard output, with their answers from standard input. */
final class TerminalDialogue implements Dialogue {
    static final String BACK = "<";

    private final Words words = new Words();
    private final BufferedReader keyboard =
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    private final PrintWriter out;

    TerminalDialogue(PrintWriter out) {
        this.out = out;
    }

    @Override
    public String ask(Question question) {
        if (!question.problem().isEmpty()) {
            print("  "
                    + question.code().map(code -> code.lead(question.problem())).orElse(question.problem()));
        }
        print("");
        say(question.text()).lines().forEach(this::print);
        for (int at = 0; at < question.choices().size(); at++) {
            print(String.format(
                    Locale.ROOT,
                    "%3d  %s",
                    at + 1,
                    say(question.choices().get(at)).replace("\n", ": ")));
        }
        out.print(Output.printable(question.usual().isEmpty() ? "> " : "[" + question.usual() + "] > "));
        out.flush();
        String line = readLine();
        if (line.strip().equals(BACK)) {
            throw new Back();
        }
        return line;
    }

    private String readLine() {
        try {
            return Optional.ofNullable(keyboard.readLine()).orElseThrow(Left::new);
        } catch (IOException e) {
            throw new Left();
        }
    }

    @Override
    public void busy(Phrase doing) {
        print(say(doing));
    }

    @Override
    public void found(List<Finding> findings) {
        DoctorText.lines(findings.get(findings.size() - 1)).forEach(this::print);
    }

    private String say(Phrase phrase) {
        return words.say(phrase.key(), phrase.details().toArray());
    }

    private void print(String line) {
        out.println(Output.printable(line));
        out.flush();
    }
}
