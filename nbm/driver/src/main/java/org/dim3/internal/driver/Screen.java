package org.dim3.internal.driver;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Window;
import java.io.File;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.text.JTextComponent;

/** Finds and works the controls by their words. Every step waits for its condition, and none for a fixed time. */
final class Screen {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private Screen() {}

    static void await(String what, BooleanSupplier condition) {
        awaitValue(what, () -> Optional.of(what).filter(any -> condition.getAsBoolean()));
    }

    static <T> T awaitValue(String what, Supplier<Optional<T>> search) {
        Logger.getLogger(Screen.class.getName()).info(() -> "Waiting for " + what);
        long start = System.nanoTime();
        while (System.nanoTime() - start < PATIENCE.toNanos()) {
            Optional<T> found = search.get();
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
        throw new AssertionError("Gave up waiting for " + what);
    }

    /** Answers on the event thread. */
    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, EventQueue::invokeLater)
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    /** Waits for a showing, enabled control with this label or text, as a screen reader would name it. */
    static <C extends Component> C find(Class<C> type, String name) {
        Supplier<Optional<C>> search = () -> showing(
                type,
                control -> control.isEnabled()
                        && name.equals(control.getAccessibleContext().getAccessibleName()));
        return awaitValue(name, search);
    }

    /** It does not wait for the action, which may open a modal dialog. */
    static <C extends Component> void use(Class<C> type, String name, Consumer<C> action) {
        C control = find(type, name);
        EventQueue.invokeLater(() -> action.accept(control));
    }

    static void click(String name) {
        use(AbstractButton.class, name, button -> button.doClick(0));
    }

    static void choose(String menuName, String itemName) {
        JMenu menu = find(JMenu.class, menuName);
        Supplier<Optional<JMenuItem>> search = () -> ask(() -> Stream.of(menu.getMenuComponents())
                .filter(JMenuItem.class::isInstance)
                .map(JMenuItem.class::cast)
                .filter(item -> Objects.equals(item.getText(), itemName))
                .findFirst());
        JMenuItem item = awaitValue(itemName, search);
        EventQueue.invokeLater(() -> item.doClick(0));
    }

    static void answerFileChooser(File file) {
        JFileChooser chooser = awaitValue("the file chooser", () -> showing(JFileChooser.class, any -> true));
        EventQueue.invokeLater(() -> {
            chooser.setSelectedFile(file);
            chooser.setSelectedFiles(new File[] {file});
            chooser.approveSelection();
        });
        await("the file chooser to close", () -> !ask(chooser::isShowing));
    }

    static JTextComponent awaitText(String words) {
        return awaitValue(
                "the words " + words,
                () -> showing(JTextComponent.class, text -> text.getText().contains(words)));
    }

    static <C extends Component> Optional<C> showing(Class<C> type, Predicate<C> wanted) {
        return ask(() -> Stream.of(Window.getWindows())
                .flatMap(Screen::tree)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(wanted)
                .findFirst());
    }

    static void require(boolean holds, String expected) {
        if (!holds) {
            throw new AssertionError("Expected " + expected);
        }
    }

    static Stream<Component> tree(Component root) {
        if (!root.isShowing()) {
            return Stream.empty();
        }
        Component[] children = root instanceof Container ? ((Container) root).getComponents() : new Component[0];
        return Stream.concat(Stream.of(root), Stream.of(children).flatMap(Screen::tree));
    }
}
