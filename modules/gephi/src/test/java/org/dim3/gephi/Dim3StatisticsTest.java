package org.dim3.gephi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dim3.gephi.SampleFits.MOVER;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.intThat;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.utils.progress.ProgressTicket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Dim3StatisticsTest {
    private final StatisticsController controller = SampleProject.service(StatisticsController.class);
    private final SampleProject project = SampleProject.of(SampleFits.network(24, 3, 3), TimeRepresentation.TIMESTAMP);
    private final Dim3Statistics statistic =
            (Dim3Statistics) controller.getBuilder(Dim3Statistics.class).getStatistics();

    @Test
    void thePanelGetsAResultAndAReportWhosePicturesSurviveSaving(@TempDir Path folder)
            throws InterruptedException, IOException {
        String report = runAsThePanelDoes();
        assertThat(statistic.getResult().orElseThrow().communityCount()).isEqualTo(3);
        assertThat(statistic.getFailure()).isEmpty();
        assertThat(project.node(MOVER).getAttribute("dim3_switches")).isEqualTo(1);

        SampleProject.open(project.save(folder.resolve("saved.gephi")));
        String reopened = controller.getModel().getReport(Dim3Statistics.class);
        assertThat(reopened.split("SRC=\"file:", -1))
                .hasSizeGreaterThan(1)
                .hasSameSizeAs(report.split("SRC=\"file:", -1));
    }

    @Test
    void aScriptGetsTheExceptionAndThePanelAReport() throws InterruptedException {
        statistic.setSettings(Settings.defaults().withTimeColumn("<b>when"));
        assertThatThrownBy(() -> controller.execute(statistic)).isInstanceOf(InputException.class);

        assertThat(runAsThePanelDoes()).contains("&lt;b>when");
        assertNothingChanged();
    }

    @Test
    void aCancelledRunChangesNothingAndTheNextOneWorks() throws InterruptedException {
        ProgressTicket ticket = mock(ProgressTicket.class);
        doAnswer(call -> statistic.cancel()).when(ticket).progress(anyString(), intThat(units -> units > 0));
        statistic.setProgressTicket(ticket);
        assertThatThrownBy(() -> statistic.execute(project.model)).isInstanceOf(CancellationException.class);
        assertThat(runAsThePanelDoes()).contains("cancelled");
        assertNothingChanged();

        statistic.setProgressTicket(null);
        statistic.execute(project.model);
        assertThat(statistic.getResult()).isPresent();
    }

    @Test
    void runningOutOfMemoryBecomesAdvice() throws InterruptedException {
        ProgressTicket ticket = mock(ProgressTicket.class);
        doThrow(new OutOfMemoryError()).when(ticket).progress(anyString(), anyInt());
        statistic.setProgressTicket(ticket);

        assertThat(runAsThePanelDoes()).contains("gephi.conf");
        assertNothingChanged();
    }

    private String runAsThePanelDoes() throws InterruptedException {
        statistic.setReportsFailures(true);
        CountDownLatch finished = new CountDownLatch(1);
        controller.execute(statistic, task -> finished.countDown());
        assertThat(finished.await(2, TimeUnit.MINUTES)).isTrue();
        return controller.getModel().getReport(Dim3Statistics.class);
    }

    private void assertNothingChanged() {
        assertThat(statistic.getResult()).isEmpty();
        assertThat(project.result.display()).isEmpty();
        assertThat(project.model.getNodeTable().hasColumn("dim3_community")).isFalse();
        assertThat(project.node(MOVER).getColor()).isEqualTo(SampleProject.USERS_COLOUR);
    }
}
