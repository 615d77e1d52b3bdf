package org.winnow.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.io.Reads;
import org.winnow.io.table.Table;

class FolderTest {
  @TempDir Path folder;

  @Test
  void filesBecomeGroupsInNaturalOrderWithNamesMatchedInAnyCase() {
    write("run10.csv", " Y ;X\n0,5;3\n");
    write("run2.csv", "x,y\n1,7\n2,8\n");
    write(".hidden", "9,9\n");
    DataFile file = Reads.read(folder);
    assertThat(Reads.show(file.data()))
        .isEqualTo("file=[run2.csv, run2.csv, run10.csv] x=[1, 2, 3] y=[7.0, 8.0, 0.5]");
    assertThat(Reads.values(file.data().read(Table.ROW_KEY).next().get(0)))
        .containsExactly("Row0", "Row1");
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void oneBadFileIsNamedAndTheOthersAreRead() {
    write("a.csv", "x,y\n1,7\n");
    write("b.csv", "");
    write("notes.txt", "Measured on Monday\nin the cellar\n");
    DataFile file = Reads.read(folder);
    assertThat(file.data().rowCount()).isEqualTo(1);
    assertThat(file.warnings())
        .singleElement()
        .asString()
        .contains("2 of 3 files", "b.csv", "--pattern");
    assertThat(Reads.notes(file)).filteredOn(note -> note.startsWith("read.error")).hasSize(2);
    assertThat(Reads.read(folder, "pattern=A.*").warnings()).isEmpty();
    assertThatThrownBy(() -> Reads.read(folder, "pattern=b.csv")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> Reads.read(folder, "pattern=*.jdx"))
        .hasMessageContaining("holds no file");
  }

  @Test
  void spectraOfTheSameNameInTwoFilesStayApart() {
    write("a", "spectrum,y\n1,7\n2,8\n");
    write("b", "spectrum,y\n2,9\n");
    assertThat(Reads.values(Reads.read(folder).data().cells("group")))
        .containsExactly("a/1", "a/2", "b/2");
  }

  @Test
  void differingColumnsAndShotCountsAreWarnedOf() {
    write("a", "Shots: 10\nx,y\n1,7\n");
    assertThat(Reads.read(folder).variables()).containsEntry("shots", 10);
    write("b", "Shots: 20\nx,z\n2,9\n");
    DataFile file = Reads.read(folder);
    assertThat(Reads.show(file.data())).isEqualTo("file=[a, b] x=[1, 2] y=[7, null] z=[null, 9]");
    assertThat(file.variables()).isEmpty();
    assertThat(String.join("\n", file.warnings()))
        .contains("differ in their columns", "differ in their shot counts");
  }

  @Test
  void namesThatOnlyCaseTellsApartAreMatchedExactly() {
    write("a", "t,T\n1,300\n");
    write("b", "T,t\n301,2\n");
    write("c", "T\n302\n");
    assertThat(Reads.show(Reads.read(folder).data()))
        .isEqualTo("file=[a, b, c] t=[1, 2, null] T=[300, 301, 302]");
  }

  @Test
  void measuredValuesUnderAGroupsNameHideNoGroup() {
    write("a", "scan,spectrum\n1,7.5\n2,8.5\n");
    assertThat(Reads.values(Reads.read(folder).data().cells("group")))
        .containsExactly("a/1", "a/2");
  }

  @Test
  void aColumnOfTextInOneFileIsTextInAll() {
    write("a", "x,Note\n1,7\n");
    write("b", "x,note\n2,odd\n");
    DataFile file = Reads.read(folder);
    assertThat(Reads.show(file.data())).isEqualTo("file=[a, b] x=[1, 2] Note=[7, odd]");
    assertThat(file.warnings()).singleElement().asString().contains("'Note' holds text");
  }

  private void write(String name, String text) {
    Reads.write(folder.resolve(name), text);
  }
}
