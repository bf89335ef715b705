package com.lumaline.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.channels.UnresolvedAddressException;
import java.nio.charset.StandardCharsets;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.SSLHandshakeException;
import org.junit.jupiter.api.Test;

class HttpTest {
    @Test
    void aFarEndThatSpeaksNonsenseIsDescribedInPlainWords() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            CompletableFuture<Void> answered = CompletableFuture.runAsync(() -> {
                try (Socket socket = server.accept()) {
                    assertThat(socket.getInputStream().read()).isEqualTo('P');
                    socket.getOutputStream()
                            .write("Welcome to the line printer\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            HttpRequest.Builder request = HttpRequest.newBuilder(
                            URI.create("http://127.0.0.1:" + server.getLocalPort()))
                    .POST(HttpRequest.BodyPublishers.noBody());
            assertThatThrownBy(() -> new Http(Optional.empty()).exchange(request, Duration.ofSeconds(30)))
                    .isInstanceOf(NotDelivered.class)
                    .hasMessageEndingWith("cannot be reached: the connection ended without a proper answer.");
            answered.join();
        }
    }

    @Test
    void theDeepestCauseSaysWhatWentWrong() {
        assertThat(Http.trouble(new ConnectException())).isEqualTo("nothing takes the connection");
        assertThat(Http.trouble(new ConnectException().initCause(new UnresolvedAddressException())))
                .isEqualTo("its name is not known");
        assertThat(Http.trouble(new SSLHandshakeException("PKIX").initCause(new CertificateException("expired"))))
                .isEqualTo("TLS failed (expired)");
    }
}
