package org.dim3.internal.driver;

import static org.dim3.internal.driver.Screen.ask;
import static org.dim3.internal.driver.Screen.await;
import static org.dim3.internal.driver.Screen.awaitValue;
import static org.dim3.internal.driver.Screen.click;
import static org.dim3.internal.driver.Screen.find;
import static org.dim3.internal.driver.Screen.require;
import static org.dim3.internal.driver.Screen.showing;

import java.awt.AWTException;
import java.awt.Canvas;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Checks of where the plugin's parts are on the screen and whether they fit there. It keeps pictures to look at. */
final class Looks {
    private static final int DOCK_WIDTH = 250;
    private static final int NARROWEST = 240;

    private final Path folder;

    Looks(Path folder) {
        this.folder = folder;
    }

    /** The page that is showing has no label, button, menu or community's name cut short. */
    void checkNothingIsCut(String name) {
        TopComponent window = window();
        photograph(name);
        require(ask(window::getWidth) <= DOCK_WIDTH, "a dock as narrow as Gephi's, not " + ask(window::getWidth));
        List<String> cut = ask(() -> Screen.tree(window)
                .filter(Looks::isCut)
                .map(part -> part.getAccessibleContext().getAccessibleName())
                .collect(Collectors.toList()));
        require(cut.isEmpty(), "room for " + cut);
    }

    /** Shrinks Gephi's window until the dock is as narrow as in the full Gephi, and too low for the page. */
    void narrowTheDock() {
        Frame frame = ask(WindowManager.getDefault()::getMainWindow);
        TopComponent window = window();
        EventQueue.invokeLater(() -> frame.setSize(frame.getWidth() * (NARROWEST - 2) / window.getWidth(), 760));
        await("a narrow dock", () -> ask(window::getWidth) <= NARROWEST);
    }

    /** With the real mouse, as the graph view has no controls to call. */
    void clickTheMiddleOfTheGraph() {
        Component canvas = awaitValue("the graph view", () -> showing(Canvas.class, any -> true));
        Robot robot = pointAt(canvas);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    void turnTheWheelOver(Component part, int notches) {
        pointAt(part).mouseWheel(notches);
    }

    private static Robot pointAt(Component part) {
        try {
            Robot robot = new Robot();
            Point corner = ask(part::getLocationOnScreen);
            // Gephi learns what is under the pointer from its moves, in the next frame.
            for (int offset = 2; offset >= 0; offset--) {
                robot.mouseMove(corner.x + part.getWidth() / 2 + offset, corner.y + part.getHeight() / 2);
                robot.delay(300);
            }
            return robot;
        } catch (AWTException e) {
            throw new AssertionError("Could not move the mouse", e);
        }
    }

    private static boolean isCut(Component part) {
        if (part instanceof JTable
                && "Communities".equals(part.getAccessibleContext().getAccessibleName())) {
            int room = ((JTable) part).getColumnModel().getColumn(1).getWidth();
            return room < part.getFontMetrics(part.getFont()).stringWidth("Community 12") + 8;
        }
        if (part instanceof JComboBox && !((JComboBox<?>) part).isEditable()) {
            JComboBox<?> menu = (JComboBox<?>) part;
            return part.getWidth() < menu.getUI().getPreferredSize(menu).width;
        }
        boolean words = part instanceof JLabel
                || (part instanceof AbstractButton
                        && !((AbstractButton) part).getText().isEmpty());
        return words && part.getWidth() < part.getPreferredSize().width;
    }

    /** The runtime has no Statistics panel, so this shows the settings in the kind of dialog that the panel uses. */
    void correctAnEntryInTheStatisticsDialog() {
        StatisticsUI entry = Lookup.getDefault().lookupAll(StatisticsUI.class).stream()
                .filter(candidate -> candidate.getDisplayName().startsWith("DIM3"))
                .findFirst()
                .orElseThrow();
        JPanel panel = ask(entry::getSettingsPanel);
        EventQueue.invokeLater(() -> DialogDisplayer.getDefault().notify(new DialogDescriptor(panel, "Settings")));
        JButton ok = find(JButton.class, "OK");
        JTextField field = awaitValue(
                "the dialog's field",
                () -> showing(
                        JTextField.class,
                        shown -> SwingUtilities.isDescendingFrom(shown, panel)
                                && "Snapshots"
                                        .equals(shown.getAccessibleContext().getAccessibleName())));
        EventQueue.invokeLater(() -> field.setText("many"));
        await("OK to be disabled", () -> !ask(ok::isEnabled));
        photograph("statistics-dialog");
        EventQueue.invokeLater(() -> field.setText("2"));
        await("OK to be enabled again", () -> ask(ok::isEnabled));
        click("Cancel");
    }

    void openBesideTheDataTable() {
        click("Data Laboratory");
        TopComponent table = awaitValue(
                "the data table",
                () -> showing(
                        TopComponent.class, shown -> shown.getClass().getName().contains("DataTable")));
        Screen.choose("Window", "DIM3");
        window();
        photograph("data-laboratory");
        require(ask(table::isShowing), "the data table still in sight");
        click("Overview");
        await("the Overview", () -> "overview".equals(ask(WindowManager.getDefault()::getRole)));
        window();
    }

    void photograph(String name) {
        try {
            Robot robot = new Robot();
            robot.waitForIdle();
            robot.delay(500);
            Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
            ImageIO.write(
                    robot.createScreenCapture(screen),
                    "png",
                    folder.resolve(name + ".png").toFile());
        } catch (AWTException | IOException e) {
            throw new AssertionError("Could not take the picture " + name, e);
        }
    }

    private static TopComponent window() {
        return awaitValue(
                "the DIM3 window", () -> showing(TopComponent.class, shown -> "DIM3".equals(shown.getName())));
    }
}
