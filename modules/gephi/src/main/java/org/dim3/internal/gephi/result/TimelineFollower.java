package org.dim3.internal.gephi.result;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/**
 * Keeps the open workspace's result in step with Gephi's timeline, filters and edits, which have no listener outside
 * the desktop's own modules. In the desktop, one starts with the first result. Scripts get none, so nothing recolours
 * their nodes behind their back.
 */
public final class TimelineFollower implements AutoCloseable {
    private static final long PERIOD_MILLISECONDS = 80;

    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private final Timer timer = new Timer("DIM3 timeline", true);

    private TimelineFollower() {}

    /** Only the desktop's launcher sets this property. */
    static void startOnceInDesktop() {
        if (System.getProperty("netbeans.dirs") != null && !STARTED.getAndSet(true)) {
            start();
        }
    }

    public static TimelineFollower start() {
        TimelineFollower follower = new TimelineFollower();
        TimerTask task = new TimerTask() {
            @Override
            public void run() {
                follow();
            }
        };
        follower.timer.schedule(task, 0, PERIOD_MILLISECONDS);
        return follower;
    }

    private static void follow() {
        try {
            Workspace workspace =
                    Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace();
            if (workspace != null) {
                WorkspaceResult.of(workspace).followGephi();
            }
        } catch (RuntimeException e) {
            // An exception would end the schedule, and the next window may well succeed.
            Logger.getLogger(TimelineFollower.class.getName()).log(Level.INFO, "Could not follow the timeline", e);
        }
    }

    @Override
    public void close() {
        timer.cancel();
    }
}
