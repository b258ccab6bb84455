package dev.manifestlint.cli.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.manifestlint.engine.base.Background;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.base.Version;
import dev.manifestlint.engine.input.cml.CmlKind;
import dev.manifestlint.engine.input.routes.RoutesKind;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.DiskWatch;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The language server's lifecycle and main loop. One thread handles every message in order, and checks files while no
 * message is waiting. A burst of keystrokes is therefore checked once, and a request that is cancelled while it waits
 * costs nothing.
 */
public final class Server implements Endpoint {
    /** The objects that are created by the {@code initialize} request. */
    private record Services(Projects projects, Diagnostics diagnostics, DocumentSync documentSync, Requests requests) {}

    private final Setup.Source source;
    private final RuleBook rules;
    private final Path cache;
    private final Consumer<String> log;
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
    private @Nullable Connection connection;
    private @Nullable Services services;
    private boolean shutDown;
    private volatile boolean ended;

    public Server(Setup.Source source, RuleBook rules, Path cache, Consumer<String> log) {
        this.source = source;
        this.rules = rules;
        this.cache = cache;
        this.log = log;
    }

    /** Returns the exit code when the client says {@code exit} or goes away: 0 if it asked for a shutdown first, else 1. */
    public int serve(InputStream in, OutputStream out) {
        Connection opened = new Connection(out, this);
        connection = opened;
        Background.start(() -> {
            try {
                opened.listen(in);
                return true;
            } finally {
                tasks.add(this::end);
            }
        });
        try {
            while (!ended) {
                Diagnostics diagnostics = services == null || shutDown ? null : services.diagnostics();
                runReportingErrors(
                        diagnostics != null && diagnostics.hasWork() && tasks.isEmpty()
                                ? diagnostics::step
                                : tasks.take());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return shutDown ? 0 : 1;
    }

    private void end() {
        ended = true;
    }

    private void runReportingErrors(Runnable task) {
        try {
            task.run();
        } catch (ResponseErrorException malformed) {
            log.accept("ignored a notification: " + malformed.getMessage());
        } catch (UsageException refused) {
            connection()
                    .tell(
                            "window/showMessage",
                            new MessageParams(MessageType.Error, Version.NAME + ": " + refused.getMessage()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError e) {
            connection().tell("window/logMessage", new MessageParams(MessageType.Error, logged(e)));
        }
    }

    private String logged(Throwable failure) {
        return source.tellOfCrash("internal error: " + failure, failure);
    }

    private Connection connection() {
        return Objects.requireNonNull(connection);
    }

    @Override
    public void notify(String method, @Nullable Object parameters) {
        tasks.add(() -> {
            if (method.equals("exit")) {
                end();
            } else if (services != null && !shutDown) {
                services.documentSync().hear(method, jsonOf(parameters));
            }
        });
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object parameters) {
        CompletableFuture<@Nullable Object> response = new CompletableFuture<>();
        tasks.add(() -> {
            // Publish the diagnostics of edited files before answering. The answer then reuses most of their work.
            while (services != null && !shutDown && services.diagnostics().hasEdited() && !response.isDone()) {
                runReportingErrors(services.diagnostics()::step);
            }
            if (!response.isDone()) {
                respond(response, method, jsonOf(parameters));
            }
        });
        return response;
    }

    /** The library drops parameters that are an empty object. */
    private static JsonElement jsonOf(@Nullable Object parameters) {
        return parameters instanceof JsonElement json ? json : new JsonObject();
    }

    private void respond(CompletableFuture<@Nullable Object> response, String method, JsonElement parameters) {
        try {
            response.complete(answer(method, parameters));
        } catch (ResponseErrorException refused) {
            response.completeExceptionally(refused);
        } catch (UsageException refused) {
            response.completeExceptionally(
                    Connection.error(ResponseErrorCode.RequestFailed, String.valueOf(refused.getMessage())));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError e) {
            response.completeExceptionally(Connection.error(ResponseErrorCode.InternalError, logged(e)));
        }
    }

    private @Nullable Object answer(String method, JsonElement parameters) {
        if (services == null) {
            if (!method.equals("initialize")) {
                throw Connection.error(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first.");
            }
            return initialize(parameters);
        } else if (shutDown || method.equals("initialize")) {
            throw Connection.error(
                    ResponseErrorCode.InvalidRequest,
                    shutDown ? "The server has shut down." : "The server is already initialized.");
        } else if (method.equals("shutdown")) {
            shutDown = true;
            return null;
        }
        return services.requests().answer(method, parameters);
    }

    private InitializeResult initialize(JsonElement request) {
        Editor editor = new Editor(new ClientSupport(ClientSupport.at(request, "capabilities")));
        DocumentSync.foldersAtStart(request).forEach(editor::addFolder);
        Projects projects = new Projects(editor, source, rules);
        Diagnostics diagnostics = new Diagnostics(editor, projects, connection(), new RulePages(cache), source);
        Services started = new Services(
                projects,
                diagnostics,
                new DocumentSync(editor, projects, connection(), diagnostics),
                new Requests(editor, projects, connection(), diagnostics));
        services = started;
        // Inside a container the client's process is not visible. Then only the end of the input shows that it has
        // exited.
        Optional<ProcessHandle> client =
                ClientSupport.at(request, "processId") instanceof JsonPrimitive id && id.isNumber()
                        ? ProcessHandle.of(id.getAsLong())
                        : Optional.empty();
        Background.start(() -> pollDisk(started, client));
        // Preload the rules, so that the first finding of each kind does not wait for its rule to load.
        List.of(RuleSet.INPUT, CmlKind.RULES, RoutesKind.RULES).forEach(rules::preload);
        ServerCapabilities capabilities = new ServerCapabilities();
        DocumentSync.advertise(capabilities);
        started.requests().advertise(capabilities);
        return new InitializeResult(capabilities, new ServerInfo(Version.NAME, Version.NUMBER));
    }

    /**
     * Polls the disk until the server or the client ends. Not every client can watch files, and none watches every file
     * that a check can read.
     */
    private boolean pollDisk(Services watched, Optional<ProcessHandle> client) {
        while (!ended && client.map(ProcessHandle::isAlive).orElse(true)) {
            long pause = DiskWatch.LEAST_PAUSE_MILLIS;
            for (OpenProject project : watched.projects().all()) {
                Set<Path> changes = project.watch().changes();
                if (!changes.isEmpty()) {
                    tasks.add(() -> watched.documentSync().changed(project, changes));
                }
                pause = Math.max(pause, project.watch().pauseMillis());
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
        }
        return tasks.add(this::end);
    }
}
