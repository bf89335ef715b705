package com.lumaline.plant;

import com.lumaline.input.Setting;
import com.lumaline.standards.Figures;
import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Requests to the MES, each under a deadline for the whole exchange. Redirects are not followed, lest the token go with them. */
final class Http {
    private static final int BODY_BYTES = 1 << 20;

    /** An answer, with no more than the start of its body. */
    record Answer(int status, Optional<String> retryAfter, String body) {}

    private final Optional<Secret> token;
    private @Nullable HttpClient client;

    Http(Optional<Secret> token) {
        this.token = token;
    }

    /** The far end's words, fit for a screen or a log. */
    static String excerpt(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        return line.substring(0, Math.min(line.length(), 200));
    }

    /** The address in a setting. */
    static URI address(Setting setting) {
        try {
            URI address = new URI(setting.text());
            if (address.getUserInfo() != null) {
                throw setting.problem("must not hold a name or a password. Use token_env or token_file.");
            }
            if (address.getPort() <= 65_535
                    && List.of("http", "https").contains(String.valueOf(address.getScheme()))
                    && address.getHost() != null) {
                return address;
            }
        } catch (URISyntaxException e) {
            throw setting.problem("is not a web address: " + e.getReason() + ".");
        }
        throw setting.problem("must be a web address that starts with http:// or https://.");
    }

    /** @throws NotDelivered if there is no whole answer in time */
    Answer exchange(HttpRequest.Builder request, Duration timeout) {
        token.ifPresent(secret -> request.header("Authorization", "Bearer " + secret.reveal()));
        HttpRequest built = request.timeout(timeout).build();
        String where = "The MES at " + built.uri().getAuthority();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> pending = client().sendAsync(
                        built,
                        HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(
                                bytes -> body.write(bytes, 0, Math.min(bytes.length, BODY_BYTES - body.size())))));
        try {
            HttpResponse<Void> response = pending.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            String text = body.toString(StandardCharsets.UTF_8);
            return new Answer(
                    response.statusCode(),
                    response.headers().firstValue("Retry-After"),
                    token.map(secret -> secret.strikeFrom(text)).orElse(text));
        } catch (ExecutionException e) {
            throw NotDelivered.yet(
                    e.getCause() instanceof HttpTimeoutException
                            ? silent(where, timeout)
                            : where + " cannot be reached: " + trouble(e) + ".");
        } catch (TimeoutException | InterruptedException e) {
            pending.cancel(true);
            throw NotDelivered.yet(silent(where, timeout));
        }
    }

    /** In plain words, since this reaches the operator's screen and the report. */
    static String trouble(Throwable failure) {
        List<Throwable> causes = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .toList();
        if (causes.stream().anyMatch(UnresolvedAddressException.class::isInstance)) {
            return "its name is not known";
        }
        if (causes.stream().anyMatch(SSLException.class::isInstance)) {
            return "TLS failed ("
                    + excerpt(String.valueOf(causes.get(causes.size() - 1).getMessage())) + ")";
        }
        return causes.stream().anyMatch(ConnectException.class::isInstance)
                ? "nothing takes the connection"
                : "the connection ended without a proper answer";
    }

    private static String silent(String where, Duration timeout) {
        return where + " gave no answer in " + Figures.plain(timeout.toMillis() / 1000.0) + " s.";
    }

    private synchronized HttpClient client() {
        if (client == null) {
            client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        }
        return client;
    }
}
