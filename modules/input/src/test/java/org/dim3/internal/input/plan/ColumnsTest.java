package org.dim3.internal.input.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Modes;
import org.dim3.core.Settings;
import org.dim3.internal.input.edgelist.Lists;
import org.dim3.internal.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Origin,Destination,Sender,Addressee,Year~x,y,a,b,1801|1801: a>b",
                "Source,Author,Recipient,Destination~Box 1,a,b,Ulm|1: a>b",
                "Letter,Sender,Sender place,Recipient,Recipient place~1,a,x,b,y|1: a>b",
                "A,B,From,To~a,b,1990,1991|1990: a>b; 1991: a>b",
                "from_bank,to_bank,amount~a,b,7|1: a>b*7.0",
                "Recipient,Item,Maker~b,boat,a~c,cart,b|1: a>b b>c",
                "No,Boss,Clerk,Office~1,a,b,x~2,b,c,y~3,c,a,x|1: a>b b>c c>a",
                "Winner,Loser,Ground,retweet_count~a,b,x,1~b,c,y,1|1: a>b b>c",
                "Actor,Role,Movie~a,cook,m~b,spy,m|1: a>m b>m",
                "user_id,item_id,rating~1,1,5~2,1,3|1: 1>item 1*5.0 2>item 1*3.0",
                "person,event~Paris,Paris~Ann,Ball|1: Ann>Ball Paris>event Paris",
                "Giver,Taker,Year~1,2,2019~2,1,2019|2019: 1>2 2>1",
                "Source,Target,Times~a,b,3~b,c,1~c,a,1|1: a>b*3.0 b>c c>a",
                "# SRC DST UNIXTS~1 2 1704067200|2024-01-01: 1>2",
                "# user item time~1 1 5~2 1 6|5: 1>item 1; 6: 2>item 1",
                "a,b,1~b,c,4~c,a,1|1: a>b b>c*4.0 c>a",
                "a b 0.5~b c 0.25|1: a>b*0.5 b>c*0.25",
                "a,b,2~b,c,1~a,b,1~b,c,2|1: a>b b>c; 2: a>b b>c",
                "1 2~2 3|1: 1>2 2>3",
                "1 2 3~2 3 1~3 1 1~1 3 1|1: 1>2*3.0 1>3 2>3 3>1",
                "a,b,2020~b,c,2019|2019: b>c; 2020: a>b",
                "1,2,-3,1704067200~1,3,4,1704067200|2024-01-01: 1>3*4.0",
                "a b 2 2019~b c 1 2020|2019: a>b*2.0; 2020: b>c",
                "a,b,1990,1991~b,c,1991,1991|1990: a>b; 1991: a>b b>c",
                "501,a,b,boat,2001~502,b,c,cart,2001~503,a,c,boat,2002|2001: a>b b>c; 2002: a>c",
                "20 1336 1337~40 1337 1080~40 1080 1336|20: 1336>1337; 40: 1080>1336 1337>1080",
                "1704067200 3 9 1A 2B|2024-01-01: 3>9"
            })
    void choosesByNameAndContent(String text, String ties) throws IOException {
        assertThat(Lists.ties(Lists.read(folder, text, Settings.defaults()))).isEqualTo(ties);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Penned by,Meant for,Origin,Destination~a,b,x,y~b,c,y,x~c,a,x,x|'Penned by'",
                "Buyer's agent,Vendor,Broker,Year~a,b,c,1~b,c,a,1~c,a,a,1|--source-column",
                "from_city,to_city,from_bank,to_bank~x,y,a,b~x,x,b,c|--target-column",
                "a,b,3~b,c,2~c,a,4|times or weights",
                "Reader,Shelf~1,1~2,1~3,2|--two-mode",
                "1 1 2~1 2 3~1 3 4~1 4 1~2 1 3~2 2 1~2 5 4|first column"
            })
    void asksAtACloseCall(String text, String question) throws IOException {
        assertThatThrownBy(() -> Lists.read(folder, text, Settings.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(question);
    }

    @Test
    void theSettingsOverrideEveryGuess() throws IOException {
        String text = "Source,Target,From,To,Weight,Cost,Year~a,b,1,1,2,7,1801";
        Settings places = Settings.defaults().withSourceColumn("from").withTargetColumn("2");
        assertThat(Lists.ties(
                        Lists.read(folder, text, places.withWeightColumn("6").withTimeColumn("7"))))
                .isEqualTo("1801: 1>b*7.0");
        assertThat(Lists.ties(Lists.read(
                        folder,
                        text,
                        places.withTargetColumn("").withWeightColumn("none").withModes(Modes.TWO))))
                .isEqualTo("1801: 1>to 1");
        assertThat(Lists.ties(Lists.read(
                        folder, "person,event~1,2~2,1", Settings.defaults().withModes(Modes.ONE))))
                .isEqualTo("1: 1>2 2>1");
        assertThat(Lists.ties(
                        Lists.read(folder, "a,b,3~b,c,4", Settings.defaults().withWeightColumn("3"))))
                .isEqualTo("1: a>b*3.0 b>c*4.0");
        assertThat(Lists.ties(Lists.read(
                        folder,
                        "7 1 2~8 2 3",
                        Settings.defaults().withSourceColumn("2").withTargetColumn("3"))))
                .isEqualTo("7: 1>2; 8: 2>3");
        assertThatThrownBy(() -> Lists.read(folder, text, places.withWeightColumn("price")))
                .hasMessageContainingAll("'price'", "'Cost'");
        assertThatThrownBy(() -> Lists.read(folder, text, places.withWeightColumn("2")))
                .hasMessageContaining("two parts");
    }

    @Test
    void weightsThatAreAllOneAtFirstDoNotBecomeSnapshots() {
        String ones = IntStream.range(0, 2100)
                .mapToObj(row -> "a" + row + ",a" + (row + 1) + ",1~")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> Lists.read(folder, ones + "x,y,9~y,z,1", Settings.defaults()))
                .hasMessageContaining("times or weights");
    }

    @Test
    void wavesInTheFirstColumnAreNotNodesEvenIfNumberedAlike() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < 36; row++) {
            text.append(1 + row / 6)
                    .append(' ')
                    .append(1 + row % 6)
                    .append(' ')
                    .append(1 + (row + 1) % 6)
                    .append('~');
        }
        Network network = Lists.read(folder, text.toString(), Settings.defaults());
        assertThat(Lists.ties(network)).startsWith("1: 1>2 2>3 3>4 4>5 5>6 6>1; 2: 1>2");
    }
}
