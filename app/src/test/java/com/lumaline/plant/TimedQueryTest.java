package com.lumaline.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TimedQueryTest {
    @Test
    void afterSilenceItWaitsOnlyBrieflyYetHeedsAnAnswer() {
        TimedQuery query = new TimedQuery();
        CompletableFuture<String> never = new CompletableFuture<>();
        assertThat(query.ask("It", () -> "yes")).isEqualTo("yes");
        assertThatThrownBy(() -> query.ask("It", never::join)).hasMessage("It gave no answer in 1.5 s.");
        assertThatThrownBy(() -> query.ask("It", never::join)).hasMessage("It gave no answer in 0.25 s.");
        assertThat(query.ask("It", () -> "no")).isEqualTo("no");
        never.cancel(false);
    }
}
