package org.dim3.internal.desktop;

import static org.awaitility.Awaitility.await;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dim3.internal.desktop.widget.Note;

/** Works a panel that is on no screen, on the event thread. */
public final class Ui {
    private Ui() {}

    public static <T> T get(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, EventQueue::invokeLater).join();
    }

    public static void act(Runnable action) {
        CompletableFuture.runAsync(action, EventQueue::invokeLater).join();
    }

    public static void until(Supplier<Boolean> condition) {
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(20))
                .until(() -> get(condition));
    }

    public static <C extends Component> C named(Component root, Class<C> type, String name) {
        return all(root, type)
                .filter(control -> name.equals(control.getAccessibleContext().getAccessibleName()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No control is named " + name));
    }

    /** The text of all the paragraphs. */
    public static String notes(Component root) {
        return all(root, Note.class).map(Note::getText).collect(Collectors.joining("\n"));
    }

    public static <C> Stream<C> all(Component root, Class<C> type) {
        Stream<C> below = root instanceof Container
                ? Stream.of(((Container) root).getComponents()).flatMap(child -> all(child, type))
                : Stream.empty();
        return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
    }
}
