package org.dim3.internal.input.workspace;

import java.lang.reflect.Method;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.importer.api.ContainerLoader;

/** Gephi's time zones, by reflection: they are Joda-Time's in Gephi 0.10 and java.time's in 0.11. */
public final class Zones {
    private Zones() {}

    public static ZoneId of(GraphModel model) {
        try {
            return ZoneId.of(
                    String.valueOf(GraphModel.class.getMethod("getTimeZone").invoke(model)), ZoneId.SHORT_IDS);
        } catch (ReflectiveOperationException | DateTimeException e) {
            return ZoneOffset.UTC;
        }
    }

    /** Whether this is Gephi 0.11 or later. */
    public static boolean areJavaTime() {
        return Arrays.stream(GraphModel.class.getMethods())
                .anyMatch(method -> method.getName().equals("getTimeZone") && method.getReturnType() == ZoneId.class);
    }

    /** Without this, an import reads dates in the machine's zone. */
    public static void useUtc(ContainerLoader loader) {
        try {
            for (Method method : ContainerLoader.class.getMethods()) {
                if (method.getName().equals("setTimeZone")) {
                    Class<?> type = method.getParameterTypes()[0];
                    method.invoke(
                            loader,
                            type == ZoneId.class
                                    ? ZoneOffset.UTC
                                    : type.getField("UTC").get(null));
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This Gephi has time zones of an unknown kind", e);
        }
    }
}
