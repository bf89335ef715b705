package com.lumaline.workstation.setup;

import com.lumaline.input.InputException;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Puts a question until its answer can be used. */
final class Asker {
    private final Dialogue dialogue;
    private String problem = "";
    private Optional<FaultCode> code = Optional.empty();

    /** @param taken is run if this is the answer */
    record Choice<T>(Phrase label, Supplier<T> taken, boolean usual) {
        static <T> Choice<T> of(Phrase label, Supplier<T> taken) {
            return new Choice<>(label, taken, false);
        }
    }

    Asker(Dialogue dialogue) {
        this.dialogue = dialogue;
    }

    /** Shown with the next question. */
    void complain(RuntimeException why) {
        problem = String.valueOf(why.getMessage());
        code = Optional.of(FaultCode.of(why));
    }

    void busy(Phrase doing) {
        dialogue.busy(doing);
    }

    /** A choice is offered as the usual one only if no other is. */
    <T> T choose(Phrase text, List<Choice<T>> choices) {
        int[] usual = IntStream.range(0, choices.size())
                .filter(at -> choices.get(at).usual)
                .toArray();
        while (true) {
            String answer = ask(
                    text,
                    choices.stream().map(Choice::label).toList(),
                    usual.length == 1 ? String.valueOf(usual[0] + 1) : "");
            int number = answer.matches("[0-9]{1,3}") ? Integer.parseInt(answer) : 0;
            if (number >= 1 && number <= choices.size()) {
                return choices.get(number - 1).taken.get();
            }
            problem = "Answer with a number from 1 to " + choices.size() + ".";
        }
    }

    /** @param read refuses an answer with an {@link InputException} or a {@link StationFault} */
    <T> T type(Phrase text, String usual, Function<String, T> read) {
        while (true) {
            try {
                return read.apply(ask(text, List.of(), usual));
            } catch (InputException | StationFault e) {
                complain(e);
            }
        }
    }

    private String ask(Phrase text, List<Phrase> choices, String usual) {
        Question question = new Question(text, choices, usual, problem, code);
        problem = "";
        code = Optional.empty();
        // An input method in full-width mode types look-alikes of the digits.
        String answer = Normalizer.normalize(dialogue.ask(question), Normalizer.Form.NFKC)
                .strip();
        return answer.isEmpty() ? usual : answer;
    }
}
