package org.repairplanner.reader;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.repairplanner.column.Field;
import org.repairplanner.limits.Limits;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.reader.bom.PlainReader;
import org.repairplanner.reader.bom.ReadComponent;
import org.repairplanner.reader.bom.SystemAssembler;
import org.repairplanner.reader.entry.Currencies;
import org.repairplanner.reader.grid.BadInput;
import org.repairplanner.reader.grid.InputFile;
import org.repairplanner.reader.grid.Located;
import org.repairplanner.reader.grid.Notes;
import org.repairplanner.reader.grid.Times;
import org.repairplanner.reader.network.NetworkComponents;
import org.repairplanner.reader.table.Fields;
import org.repairplanner.reader.table.HeadedTable;
import org.repairplanner.reader.table.HeaderSearch;
import org.repairplanner.reader.table.ReadOptions;
import org.repairplanner.reader.table.RowFilter;
import org.repairplanner.reader.table.SavedMapping;
import org.repairplanner.warning.ReadWarning;
import org.repairplanner.warning.Suggestion;

/**
 * Reads a system from CSV, TSV or xlsx: our own format, or a bill of materials with a table of
 * parts.
 *
 * <pre>{@code
 * RepairSystem system = new SystemReader().parts(prices).period("1y").read(bom).system();
 * }</pre>
 *
 * <p>A bad setting throws {@link IllegalArgumentException}, and a bad file {@link InputException}.
 * Settings that the command line gives as text can be given as text, or as a {@link Field}, a
 * {@link Duration} or a number. Time and memory are linear in the size of the file. A reader is not
 * thread-safe.
 */
public final class SystemReader {
  final ReadOptions options = new ReadOptions();
  private Consumer<String> listener = note -> {};
  private @Nullable Consumer<String> warningListener;
  private boolean strict;

  /** A reader that finds everything out from the file, and drops its notes. */
  public SystemReader() {}

  /** Sends it each note on what the reader decided, such as how it mapped the columns. */
  public SystemReader notes(Consumer<String> newListener) {
    listener = newListener;
    return this;
  }

  /**
   * Sends it each warning: that the result may be wrong, since something that bears on it was not
   * used or is in doubt. Without this, warnings go with the {@linkplain #notes notes}.
   */
  public SystemReader warnings(Consumer<String> newListener) {
    warningListener = newListener;
    return this;
  }

  /** Makes a warning an {@link InputException}. Off by default. */
  public SystemReader strict(boolean isStrict) {
    strict = isStrict;
    return this;
  }

  /** Leaves the column with this header unread, with no warning. */
  public SystemReader ignore(String header) {
    options.ignored.add(header);
    return this;
  }

  /**
   * Leaves out the rows that meet a condition, with all that is in them. It is {@code COLUMN=VALUE}
   * or {@code COLUMN!=VALUE}, in any letter case, where {@code *} is any value but a blank. Or it
   * is lines of the main file, such as {@code 4,7-9}.
   */
  public SystemReader drop(String condition) {
    options.filters.add(RowFilter.parse(condition, false));
    return this;
  }

  /** Keeps the rows that meet such a condition, whatever else would leave them out. */
  public SystemReader keep(String condition) {
    options.filters.add(RowFilter.parse(condition, true));
    return this;
  }

  /** Reads only one copy of this component, and what is in it. The rest needs no data. */
  public SystemReader root(String id) {
    options.root = id;
    return this;
  }

  /** Reads the rows that hold on this day, and not those that hold today. */
  public SystemReader asOf(LocalDate day) {
    options.asOf = day;
    return this;
  }

  /**
   * Reads each caption of a flat list as the assembly of the rows below it. By default it is left
   * out.
   */
  public SystemReader captionsAsAssemblies(boolean asAssemblies) {
    options.captionsAsAssemblies = asAssemblies;
    return this;
  }

  /**
   * Gives one of our columns of costs, failure data or quantities this unit, whatever its header
   * says.
   */
  public SystemReader unit(String ours, String unit) {
    return unit(Fields.named(ours), unit);
  }

  /**
   * Gives a column of costs, failure data or quantities a unit such as {@code kEUR}, whatever its
   * header says.
   *
   * @throws IllegalArgumentException if the column cannot have that unit
   */
  public SystemReader unit(Field field, String unit) {
    Fields.checkUnit(field, unit);
    options.units.put(field, unit);
    return this;
  }

  /**
   * Sets what a blank in one of our columns of costs or failure data stands for, such as {@code
   * 15}, {@code 1%} or {@code 50000h}. For a cost, a percentage is a share of the replace cost.
   * Assemblies take no cost to replace or repair, and no failure data.
   */
  public SystemReader defaultValue(String ours, String value) {
    options.defaults.put(Fields.named(ours), value);
    return this;
  }

  /**
   * Sets what a blank in a column of costs or failure data stands for. A rate or an MTBF is in the
   * unit that is set for those.
   *
   * @throws IllegalArgumentException if the value is negative or not finite
   */
  public SystemReader defaultValue(Field field, double value) {
    return setDefault(field, checked(field, value), "");
  }

  /** Makes any other blank cost this fraction of the replace cost, such as 0.1. */
  public SystemReader defaultShare(Field field, double fraction) {
    if (field == Field.REPLACE_COST || !Fields.COSTS.contains(field)) {
      throw new IllegalArgumentException(field + " cannot be a share of the replace cost");
    }
    return setDefault(field, checked(field, fraction).movePointRight(2), "%");
  }

  /** Gives the parts that have no failure data this mean time between failures. */
  public SystemReader defaultMtbf(Duration mtbf) {
    return setDefault(Field.MTBF, BigDecimal.valueOf(Times.hours(mtbf)), " h");
  }

  /**
   * Prices the columns of hours. Their labour is added to the cost of the same action. Without a
   * rate, hours get a warning.
   */
  public SystemReader hourlyRate(double rate) {
    options.hourlyRate = checkedRate(rate, "the hourly rate");
    return this;
  }

  /**
   * Prices the column {@code lead_time}, at this cost for each hour of waiting, and adds that to
   * the wait cost. Without it, lead times are not read.
   */
  public SystemReader downtimeCost(double perHour) {
    options.downtimeCost = checkedRate(perHour, "the cost of downtime");
    return this;
  }

  /**
   * Reads a machine that has {@linkplain RepairSystem#justFailed just failed}. Rates and MTBFs then
   * need no period, unless other parts have probabilities. Off by default.
   */
  public SystemReader justFailed(boolean hasJustFailed) {
    options.justFailed = hasJustFailed;
    return this;
  }

  /**
   * Gives the system {@linkplain RepairSystem#withSymptoms the symptoms} in this table, which
   * implies that it has just failed. The table has the columns {@code symptom}, {@code id} and
   * {@code chance}, or {@code id} and one for each symptom. An id may be a part number.
   */
  public SystemReader symptoms(Path file) {
    options.symptoms = file;
    return this;
  }

  /**
   * Takes {@link SystemFile#missingSpares} from this list of part numbers and counts. Whatever it
   * leaves out, or counts as 0, has no spare.
   */
  public SystemReader stock(Path file) {
    options.stock = file;
    return this;
  }

  /**
   * Multiplies the costs in one currency, such as {@code EUR}, to bring them into that of the rest.
   */
  public SystemReader exchangeRate(String currency, double rate) {
    options.exchangeRates.put(
        Currencies.code(currency.strip()), checkedRate(rate, "the rate of " + currency));
    return this;
  }

  /**
   * Says whether a column of costs, hours or failure data is for a whole line, or for each of its
   * copies.
   */
  public SystemReader perLine(Field field, boolean isPerLine) {
    if (Fields.amounts().noneMatch(field::equals)) {
      throw new IllegalArgumentException("the column " + field + " cannot be for a line or a copy");
    }
    options.perLine.put(field, isPerLine);
    return this;
  }

  /**
   * Says whether the column with our name, such as {@code replace_cost}, is for a whole line or for
   * each of its copies. By default its header and values decide.
   *
   * @throws IllegalArgumentException unless it is a column of costs, hours or failure data
   */
  public SystemReader perLine(String ours, boolean isPerLine) {
    return perLine(Fields.named(ours), isPerLine);
  }

  /** Reads a cost or an MTBF of 0 as a blank, as which many exports mean it. Off by default. */
  public SystemReader zeroAsBlank(boolean asBlank) {
    options.zeroAsBlank = asBlank;
    return this;
  }

  /**
   * Says that quantities are for the whole machine, and not, as by default, for one copy of the
   * parent.
   */
  public SystemReader extendedQuantities(boolean extended) {
    options.extendedQuantities = extended;
    return this;
  }

  /**
   * Says that bulk material's costs to replace and repair are for each metre, kilogram or the like,
   * and not, as by default, for all of it.
   */
  public SystemReader bulkByUnit(boolean byUnit) {
    options.bulkByUnit = byUnit;
    return this;
  }

  /**
   * Reads the column with their header as one of ours, in whichever file has it. A cost may be the
   * sum of several, written {@code Material+Labour}.
   */
  public SystemReader column(String ours, String theirs) {
    return column(Fields.named(ours), theirs);
  }

  /**
   * Reads the column with their header as this field, in whichever file has it. {@code Qty#2} is
   * the second with one header, and {@code Material+Labour} a sum of costs.
   */
  public SystemReader column(Field ours, String theirs) {
    options.mappings.add(Map.entry(ours, theirs));
    return this;
  }

  /**
   * Reads every column as this file says, which {@link #mappingOf} wrote. No meaning is then
   * guessed, and a column that is new or missing is an error.
   *
   * @throws InputException if the file is no such mapping
   */
  public SystemReader mapping(Path file) {
    try {
      options.saved = SavedMapping.read(file);
    } catch (BadInput e) {
      throw new InputException(e);
    }
    options.filters.addAll(options.saved.filters);
    return this;
  }

  /** Takes from this table, by part number, the costs and failure data that the main file lacks. */
  public SystemReader parts(Path file) {
    options.parts.clear();
    return moreParts(file);
  }

  /** Takes from a further table of parts what those so far lack. */
  public SystemReader moreParts(Path file) {
    options.parts.add(file);
    return this;
  }

  /** Reads this sheet of the main workbook, and not the one that looks most like a bill. */
  public SystemReader sheet(String name) {
    options.sheet = name;
    return this;
  }

  /** Reads this sheet of the workbook of parts. */
  public SystemReader partsSheet(String name) {
    options.partsSheet = name;
    return this;
  }

  /**
   * Sets the time over which a rate or MTBF becomes a probability, such as {@code 1y} or {@code
   * 500h}.
   */
  public SystemReader period(String text) {
    options.periodHours = Times.hours(text);
    return this;
  }

  /**
   * Sets the time over which a rate or MTBF becomes a probability. There is no default: rates need
   * a period, or {@link #justFailed}.
   *
   * @throws IllegalArgumentException unless it is positive
   */
  public SystemReader period(Duration period) {
    options.periodHours = Times.hours(period);
    return this;
  }

  /**
   * Sets the unit of rates that the file gives none for, such as {@code per-year} or {@code fit}.
   */
  public SystemReader rateUnit(String unit) {
    options.rateUnit = Times.rateUnit(unit);
    return this;
  }

  /** Says that such rates are failures in this time, such as a million hours. */
  public SystemReader rateUnit(Duration per) {
    options.rateUnit = Times.unit(per);
    return this;
  }

  /**
   * Sets the unit of MTBFs that the file gives none for, such as {@code hours} or {@code years}.
   */
  public SystemReader mtbfUnit(String unit) {
    options.mtbfUnit = Times.mtbfUnit(unit);
    return this;
  }

  /** Says that such MTBFs count this time, such as a day. */
  public SystemReader mtbfUnit(Duration unit) {
    options.mtbfUnit = Times.unit(unit);
    return this;
  }

  /** Sets the decimal mark, a point or a comma, for files whose numbers do not show it. */
  public SystemReader decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("the decimal mark is a point or a comma");
    }
    options.decimalMark = mark;
    return this;
  }

  /** Sets the encoding of text files that have no byte-order mark. By default it is detected. */
  public SystemReader encoding(Charset charset) {
    options.encoding = charset;
    return this;
  }

  /**
   * Sets the option that a {@linkplain SystemFile#warnings warning} or an {@linkplain
   * InputException#suggestions error} suggests, for the next reading.
   *
   * @throws IllegalArgumentException if it still has a placeholder, or the reader never suggests it
   */
  public SystemReader follow(Suggestion suggestion) {
    if (!suggestion.placeholder().isEmpty()) {
      throw new IllegalArgumentException(suggestion + " needs its " + suggestion.placeholder());
    }
    String value = suggestion.value();
    String before = value.substring(0, Math.max(0, value.indexOf('=')));
    String after = value.substring(value.indexOf('=') + 1);
    return switch (suggestion.option()) {
      case "--column" -> column(before, after);
      case "--unit" -> unit(before, after);
      case "--per" -> perLine(before, after.equals("line"));
      case "--exchange-rate" -> exchangeRate(before, Double.parseDouble(after));
      case "--ignore" -> ignore(value);
      case "--keep" -> keep(value);
      case "--drop" -> drop(value);
      case "--sheet" -> sheet(value);
      case "--period" -> period(value);
      case "--rate-unit" -> rateUnit(value);
      case "--mtbf-unit" -> mtbfUnit(value);
      case "--as-of" -> asOf(LocalDate.parse(value));
      case "--hourly-rate" -> hourlyRate(Double.parseDouble(value));
      case "--downtime-cost" -> downtimeCost(Double.parseDouble(value));
      case "--decimal-mark" -> decimalMark(value.equals("point") ? '.' : ',');
      case "--just-failed" -> justFailed(true);
      case "--zero-as-blank" -> zeroAsBlank(true);
      case "--bulk-by-unit" -> bulkByUnit(true);
      case "--extended-quantities" -> extendedQuantities(true);
      case "--captions-as-assemblies" -> captionsAsAssemblies(true);
      default -> throw new IllegalArgumentException("the reader does not suggest " + suggestion);
    };
  }

  /**
   * Reads a CSV, TSV or xlsx file.
   *
   * @throws InputException if it cannot be read, or has a warning and the reader is {@link #strict}
   */
  public SystemFile read(Path file) {
    return read(() -> InputFile.of(file), this::readSystem);
  }

  /**
   * Reads a stream of CSV, TSV or xlsx to its end, and calls it by this name in messages.
   *
   * @throws InputException if it cannot be read, or has a warning and the reader is {@link #strict}
   */
  public SystemFile read(InputStream in, String name) {
    return read(() -> InputFile.of(in, name), this::readSystem);
  }

  /**
   * Reads a file to show it. Missing data is only a warning.
   *
   * @throws InputException if it cannot be read, or has a warning and the reader is {@link #strict}
   */
  public SystemCheck check(Path file) {
    return read(() -> InputFile.of(file), this::checkSystem);
  }

  /**
   * Reads a stream to show it, and calls it by this name in messages. Missing data is only a
   * warning.
   *
   * @throws InputException if it cannot be read, or has a warning and the reader is {@link #strict}
   */
  public SystemCheck check(InputStream in, String name) {
    return read(() -> InputFile.of(in, name), this::checkSystem);
  }

  /**
   * How each column of a file and its tables of parts is read, as CSV for {@link #mapping}. Rows
   * that cannot be read are a warning.
   */
  public String mappingOf(Path file) {
    return read(() -> InputFile.of(file), this::writeMapping);
  }

  /**
   * How each column of a stream and its tables of parts is read, as CSV for {@link #mapping}. Rows
   * that cannot be read are a warning.
   *
   * @throws InputException if it has no header
   */
  public String mappingOf(InputStream in, String name) {
    return read(() -> InputFile.of(in, name), this::writeMapping);
  }

  /**
   * Reads a flat system whose faults a Bayesian network describes.
   *
   * @param file the components, with the columns {@code id}, {@code ok_state} and {@code
   *     replace_cost}
   * @param network BIF, XMLBIF or Hugin .net
   */
  public NetworkFile readWithNetwork(Path file, Path network) {
    return read(() -> InputFile.of(file), (source, notes) -> readNetwork(source, network, notes));
  }

  /**
   * Reads a flat system from a stream with the columns {@code id}, {@code ok_state} and {@code
   * replace_cost}, and its faults from a network in BIF, XMLBIF or Hugin .net.
   *
   * @throws InputException if either cannot be read
   */
  public NetworkFile readWithNetwork(InputStream in, String name, Path network) {
    return read(
        () -> InputFile.of(in, name), (source, notes) -> readNetwork(source, network, notes));
  }

  private SystemReader setDefault(Field field, BigDecimal value, String unit) {
    options.defaults.put(field, value + unit);
    return this;
  }

  private static double checkedRate(double rate, String name) {
    if (!(rate >= 0 && rate <= Limits.MAX_COST)) {
      throw new IllegalArgumentException(
          name + " must be from 0 to " + Limits.text(Limits.MAX_COST) + ": " + rate);
    }
    return rate;
  }

  private static BigDecimal checked(Field field, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException("the default for " + field + " cannot be " + value);
    }
    return BigDecimal.valueOf(value);
  }

  /** Notes are sent after a failure too, since a column that was ignored is often its cause. */
  private <T> T read(Supplier<InputFile> file, BiFunction<InputFile, Notes, T> reader) {
    Notes notes = new Notes();
    try (InputFile source = file.get()) {
      T result = reader.apply(source, notes);
      List<ReadWarning> warnings = notes.warnings();
      if (strict && !warnings.isEmpty()) {
        throw new BadInput(
            source.name,
            0,
            "--strict refuses "
                + (warnings.size() == 1
                    ? "the warning: "
                    : warnings.size() + " warnings, of which the first is: ")
                + warnings.get(0));
      }
      return result;
    } catch (BadInput e) {
      throw new InputException(e);
    } finally {
      notes.notes().forEach(listener);
      notes.warnings().stream()
          .map(ReadWarning::message)
          .forEach(warningListener == null ? listener : warningListener);
    }
  }

  private String writeMapping(InputFile source, Notes notes) {
    return SystemAssembler.mapping(table(source, notes));
  }

  private HeadedTable table(InputFile source, Notes notes) {
    if (options.saved != null && !(options.mappings.isEmpty() && options.ignored.isEmpty())) {
      throw new IllegalArgumentException(
          "a mapping says how every column is read; change it there, and not with --column or --ignore");
    }
    return HeaderSearch.open(source, 0, options, notes);
  }

  private SystemFile readSystem(InputFile source, Notes notes) {
    Optional<SystemAssembler.Result> plain =
        options.arePlain() ? PlainReader.read(source) : Optional.empty();
    return Breakdown.of(
        plain.orElseGet(() -> SystemAssembler.read(table(source, notes))), options, notes);
  }

  private SystemCheck checkSystem(InputFile source, Notes notes) {
    List<String> symptoms = new ArrayList<>();
    List<ReadComponent> components =
        SystemAssembler.components(
            table(source, notes),
            read ->
                symptoms.addAll(
                    Breakdown.describeSymptoms(Breakdown.of(read, options, notes).system())));
    if (options.symptoms != null && symptoms.isEmpty()) {
      notes.warn(
          ReadWarning.Kind.INCOMPLETE,
          Located.wholeOf(options.symptoms.toString()),
          "it is read only once no part lacks data");
    }
    if (options.assumesAnHour()) {
      notes.add("a rate or an MTBF is shown as the probability of a fault in one hour");
    }
    return new SystemCheck(components, symptoms, notes);
  }

  private NetworkFile readNetwork(InputFile source, Path network, Notes notes) {
    NetworkComponents.Result read = NetworkComponents.read(table(source, notes), network);
    return new NetworkFile(read.components(), read.system());
  }
}
