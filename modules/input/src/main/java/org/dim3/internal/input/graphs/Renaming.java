package org.dim3.internal.input.graphs;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Set;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.ElementIdType;

/** Gives nodes other ids while any importer runs, because a draft's id cannot be changed afterwards. */
final class Renaming {
    private static final Set<String> TAKING_NODE_IDS = Set.of("newNodeDraft", "getNode", "nodeExists");

    private Renaming() {}

    static ContainerLoader of(ContainerLoader loader, Map<String, String> newIds) {
        return wrap(ContainerLoader.class, loader, newIds);
    }

    private static <T> T wrap(Class<T> type, T real, Map<String, String> newIds) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (arguments != null && TAKING_NODE_IDS.contains(method.getName())) {
                        arguments[0] = newIds.getOrDefault((String) arguments[0], (String) arguments[0]);
                    } else if (arguments != null && method.getName().equals("setElementIdType")) {
                        arguments[0] = ElementIdType.STRING;
                    }
                    try {
                        Object result = method.invoke(real, arguments);
                        return result instanceof ElementDraft.Factory
                                ? wrap(ElementDraft.Factory.class, (ElementDraft.Factory) result, newIds)
                                : result;
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                }));
    }
}
