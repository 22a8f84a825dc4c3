package org.dim3.internal.input.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dim3.core.InputException;

/** What the reader cannot settle alone. It travels as the cause of an {@link InputException}. */
public final class Question extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int MOST_ANSWERS = 4;

    private final transient List<Answer> answers;

    private Question(String text, List<Answer> answers) {
        super(text, null, false, false);
        this.answers = answers;
    }

    /** The likeliest answer comes first. */
    public static InputException ask(String text, List<Answer> answers) {
        List<Answer> shown = List.copyOf(answers.subList(0, Math.min(MOST_ANSWERS, answers.size())));
        return new InputException(
                text + " Answer with " + shown.stream().map(Answer::options).collect(Collectors.joining(" or with ")),
                new Question(text, shown));
    }

    /** Empty for a fault that no setting would mend. */
    public static Optional<Question> behind(Throwable failure) {
        return Optional.ofNullable(failure.getCause())
                .filter(Question.class::isInstance)
                .map(Question.class::cast);
    }

    public List<Answer> answers() {
        return answers;
    }
}
