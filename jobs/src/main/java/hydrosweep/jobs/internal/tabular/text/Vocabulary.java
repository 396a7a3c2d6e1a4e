package hydrosweep.jobs.internal.tabular.text;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What headings call things, in the languages of {@link MonthNames}. */
public final class Vocabulary {
    private static final Set<String> YEARS =
            Words.set("year years yr yyyy yy y yil sene ano anio annee an jahr anno calendaryear");
    private static final Set<String> WATER_YEARS =
            Words.set("suyili anohidrologico anneehydrologique abflussjahr wasserjahr hydrologischesjahr");
    private static final Set<String> MONTHS = Words.set("month mon mnth mth mo mm m ay mes mois monat mese");
    private static final Set<String> DAYS = Words.set("day dy dd d gun dia jour tag giorno");
    private static final Set<String> WEEKS = Words.set("week wk isoweek hafta semana semaine woche kw uke vecka");
    private static final Set<String> DAYS_OF_YEAR = Words.set("doy dayofyear julianday jday yday");
    private static final Set<String> HOURS =
            Words.set("hour hours hr hh he hourending hourbeginning saat hora horas heure stunde ora");
    private static final Set<String> PARTS_OF_DAYS = Words.set("period interval slot mtu quarter periodo");
    private static final Set<String> STARTS = Words.set("start starting begin beginning from");
    private static final Set<String> REALIZATIONS =
            Words.set("realization realisation realizations member members ensemble"
                    + " ens trace run sim simulation replicate replication sample scenario model gcm rcm ssp rcp");
    private static final Set<String> DATES = Words.set("date datetime time timestamp period tarih data fecha datum");
    private static final Set<String> ENDS = Words.set("ending ended end");
    private static final Set<String> SITES = Words.set(
            "site station stn gauge gage reservoir dam plant id name location"
                    + " istasyon baraj santral estacao estacaocodigo posto usina estacion indroea embalse pegel messstelle");
    private static final Set<String> FLAGS = Words.set(
            "flag flags quality qualifier qual qc code cd sym symbol status"
                    + " statut qualification methode remark remarks grade approval param type nivelconsistencia index no realization realisation");
    private static final Set<String> UNITS =
            Words.set("unit units birim unidade unidad unite einheit enhet parametereinheit cunit");
    private static final Set<String> FLOWS = Words.set("flow flows inflow inflows discharge streamflow runoff q 00060"
            + " debi akim vazao vazoes caudal debit abfluss durchfluss zufluss portata qobs vannføring vattenforing");

    private static final Set<String> OTHER_QUANTITIES = Words.set(
            "level stage stg height elevation ele storage 00065"
                    + " rain rainfall precipitation precip prcp temperature temp tmin tmax tmean evaporation evap pet snow swe"
                    + " turbidity conductivity seviye kot cota nivel altura hauteur niveau wasserstand pegel niederschlag livello");
    private static final Set<String> ENERGY =
            Words.set("energy netgen generation production output uretim geracao generacion erzeugung");
    private static final Set<String> TRADED = Words.set("volume load demand consumption");
    /** They say nothing of what is measured, or where. */
    private static final Set<String> QUALIFIERS =
            Words.set("water air gage gauge mean avg daily monthly obs observed c");

    private static final Set<String> PARAMETERS =
            Words.set("param parameter variable sensor statistic grandeur parametre parametro");
    /** A minimum, but not the minutes of "15 min flow". */
    private static final Pattern EXTREME =
            Pattern.compile("(?<![\\p{L}\\d])(max(im(um|a|o))?|(?<!\\d[ _-])min(im(um|a|o))?|0000[12])(?![\\p{L}\\d])");

    private static final Set<String> VALUES =
            Words.set("value values va deger valor valeur resultat wert mittelwert valore");
    private static final Set<String> PRICES =
            Words.set("price prices lmp ptf pld fiyat preco precio prix preis prezzo");

    private static final Set<String> SUMMARIES = Words.set("total totals sum min max toplam summe");
    private static final Set<String> MEANS = Words.set("mean average avg ortalama media moyenne mittel");

    private static final Set<String> YEARLY = Words.set("annual year yearly yillik anual annuel jahr ann tot");
    private static final Pattern WATER_YEAR =
            Pattern.compile("(w|wat|water|h|hyd|hydr|hydro|hydrol\\p{L}*)(y|yy|yr|year)");
    private static final Set<String> OF_WATER_YEAR = Words.set("wy hy water hyd hydro hydrological");
    private static final Set<String> TARIFFS = Words.set("peak offpeak onpeak night shoulder ht nt puant gece ponta");

    private Vocabulary() {}

    public static boolean isYear(String heading) {
        return YEARS.contains(part(heading)) || isWaterYear(heading);
    }

    public static boolean isWaterYear(String heading) {
        return WATER_YEARS.contains(part(heading))
                || WATER_YEAR.matcher(part(heading)).matches();
    }

    public static boolean isMonth(String heading) {
        return MONTHS.contains(part(heading));
    }

    public static boolean isDay(String heading) {
        return DAYS.contains(part(heading));
    }

    public static boolean isWeek(String heading) {
        return WEEKS.contains(part(heading));
    }

    public static boolean isDayOfYear(String heading) {
        return DAYS_OF_YEAR.contains(part(heading));
    }

    public static boolean isHour(String heading) {
        return HOURS.contains(part(heading));
    }

    /** The USGS writes year_nu and month_nu. */
    private static String part(String heading) {
        return Words.key(heading.endsWith("_nu") ? heading.substring(0, heading.length() - 3) : heading);
    }

    public static boolean isDate(String heading) {
        return Words.hasAny(heading, DATES) || isYear(heading) || isMonth(heading) || isDay(heading) || isWeek(heading);
    }

    public static boolean isEnd(String heading) {
        return Words.hasAny(heading, ENDS);
    }

    public static boolean isSite(String heading) {
        return Words.hasAny(heading, SITES) && !isFlow(heading);
    }

    public static boolean isFlag(String heading) {
        return Words.hasAny(heading, FLAGS);
    }

    public static boolean isUnit(String heading) {
        return Words.hasAny(heading, UNITS);
    }

    public static boolean isFlow(String heading) {
        return Words.hasAny(heading, FLOWS);
    }

    /** Whether a text names a level, a storage or the like, and no flow. */
    public static boolean isNoFlow(String text) {
        return Words.hasAny(text, OTHER_QUANTITIES) && !isFlow(text);
    }

    /** Whether a column says what each row measures. */
    public static boolean isParameter(String heading) {
        return Words.hasAny(heading, PARAMETERS);
    }

    /** The USGS numbers a maximum 00001 and a minimum 00002. */
    public static boolean isExtreme(String heading) {
        return EXTREME.matcher(Words.fold(heading)).find();
    }

    public static boolean isValue(String heading) {
        return Words.hasAny(heading, VALUES);
    }

    public static boolean isSummary(String label) {
        return Words.hasAny(label, SUMMARIES) || isMean(label);
    }

    public static boolean isMean(String label) {
        return Words.hasAny(label, MEANS);
    }

    public static boolean isPrice(String heading) {
        return Words.hasAny(heading, PRICES);
    }

    public static boolean isPartOfDay(String heading) {
        return Words.hasAny(heading, PARTS_OF_DAYS);
    }

    public static boolean isStart(String heading) {
        return Words.hasAny(heading, STARTS);
    }

    public static boolean isRealization(String heading) {
        return Words.hasAny(heading, REALIZATIONS);
    }

    public static boolean isEnergy(String heading) {
        return Words.hasAny(heading, ENERGY);
    }

    /** Whether a heading is that of a level, the weather, a price or energy, with no word that could name a site. */
    public static boolean namesOnlyOtherQuantity(String heading) {
        List<String> words = Words.split(Names.withoutUnit(heading)).stream()
                .filter(word -> !QUALIFIERS.contains(word) && HeadingUnits.other("(" + word + ")") == null)
                .toList();
        return !words.isEmpty()
                && words.stream()
                        .allMatch(word -> OTHER_QUANTITIES.contains(word)
                                || isPrice(word)
                                || (isEnergy(word) && !word.equals("output")));
    }

    /** Whether a heading names water, the weather or an amount that is traded. */
    public static boolean isOfWaterOrLoad(String heading) {
        return isFlow(heading) || isNoFlow(heading) || Words.hasAny(heading, TRADED);
    }

    /** Whether a heading beside months or days is that of their sum or mean. */
    public static boolean isTotal(String heading) {
        return (isSummary(heading) || (Words.hasAny(heading, YEARLY) && !Words.hasAny(heading, OF_WATER_YEAR)))
                && !isExtreme(heading);
    }

    /** Such as wy_month. */
    public static boolean isMonthOfWaterYear(String heading) {
        return Words.hasAny(heading, OF_WATER_YEAR) && Words.hasAny(heading, MONTHS);
    }

    /** Whether a label is that of some hours of each day, such as "Off-peak". */
    public static boolean isTariff(String label) {
        return Words.hasAny(label, TARIFFS);
    }
}
