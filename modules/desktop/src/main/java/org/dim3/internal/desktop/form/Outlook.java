package org.dim3.internal.desktop.form;

import java.util.List;
import java.util.Optional;
import org.dim3.core.Settings;
import org.dim3.internal.desktop.widget.Failures;
import org.dim3.internal.desktop.widget.Messages;
import org.dim3.internal.gephi.result.WorkspaceResult;
import org.dim3.internal.input.workspace.UsersAttributes;
import org.dim3.internal.input.workspace.WorkspaceReader;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Effort;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** What a run would read, and how long it would take. Making one reads the whole graph. */
final class Outlook {
    private List<String> timeColumns = List.of();
    private List<String> kinds = List.of();
    private List<String> attributes = List.of();
    private @Nullable Network network;
    private String estimate = "";
    private String problem = "";

    private Outlook() {}

    static Outlook of(GraphModel model, Settings settings) {
        Outlook outlook = new Outlook();
        try {
            outlook.timeColumns = WorkspaceReader.timeColumns(model);
            outlook.attributes = UsersAttributes.titles(model);
            outlook.kinds = WorkspaceReader.kinds(model, settings);
            Network network = WorkspaceResult.of(model).readForPerson(settings);
            outlook.network = network;
            Effort effort = Effort.of(network, settings);
            effort.requireFits();
            outlook.estimate = inWords(effort.seconds());
        } catch (RuntimeException | OutOfMemoryError e) {
            outlook.problem = Failures.explain(e);
        }
        return outlook;
    }

    static String inWords(double seconds) {
        if (seconds < 8) {
            return Messages.of("estimate.moment");
        }
        if (seconds < 90) {
            return Messages.of("estimate.seconds", 10 * Math.round(seconds / 10));
        }
        return seconds < 90 * 60
                ? Messages.of("estimate.minutes", Math.round(seconds / 60))
                : Messages.of("estimate.hours", Math.round(seconds / 3600));
    }

    List<String> timeColumns() {
        return timeColumns;
    }

    List<String> kinds() {
        return kinds;
    }

    List<String> attributes() {
        return attributes;
    }

    /** Empty if the graph cannot be read with these settings. */
    Optional<Network> network() {
        return Optional.ofNullable(network);
    }

    String estimate() {
        return estimate;
    }

    /** Why a run would be refused, or nothing. */
    String problem() {
        return problem;
    }
}
