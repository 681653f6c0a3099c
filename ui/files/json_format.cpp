#include "ui/files/json_format.h"

#include "core/units/pitch_parser.h"
#include "ui/files/fields.h"
#include "ui/files/migration.h"
#include "ui/files/student_result.h"
#include "ui/files/text_decoding.h"
#include "ui/text/i18n.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pitchsail {
namespace {

template <class T>
concept List = requires(T list)
{
    list.emplace_back();
};
template <class T>
concept Optional = requires(T optional)
{
    optional.has_value();
};
template <class T>
concept Map = requires
{
    typename T::mapped_type;
};
template <class T>
concept Measured = requires(T quantity)
{
    quantity.value() + 1;
}
&&!Optional<T>;

class Writer {
public:
    template <class T>
    static QJsonValue encoded(T &value)
    {
        if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, QString>) {
            return value;
        } else if constexpr (std::is_enum_v<T>) {
            return keyOf(value);
        } else if constexpr (std::is_same_v<T, Note>) {
            return qStringOf(asciiName(value));
        } else if constexpr (std::is_same_v<T, Parameter>) {
            return qStringOf(value.name());
        } else if constexpr (Measured<T>) {
            return value.value();
        } else if constexpr (Optional<T>) {
            return value ? encoded(*value) : QJsonValue();
        } else if constexpr (List<T>) {
            QJsonArray array;
            for (auto &entry : value)
                array.append(encoded(entry));
            return array;
        } else {
            Writer writer;
            if constexpr (Map<T>) {
                for (auto &[key, entry] : value)
                    writer(key, entry);
            } else {
                describe(writer, value);
            }
            return writer.m_object;
        }
    }

    template <class T>
    void operator()(const QString &key, T &value, Limits /*limits*/ = {})
    {
        m_object.insert(key, encoded(value));
    }
    template <class T>
    void required(const QString &key, T &value, Limits /*limits*/)
    {
        (*this)(key, value);
    }
    template <class T>
    void variation(const QString &key, std::optional<T> &value, const T & /*base*/)
    {
        (*this)(key, value);
    }
    void check(const std::function<void()> & /*test*/) {}

private:
    QJsonObject m_object;
};

class Reader {
public:
    Reader(const QJsonValue &json, QString place) : m_object(json.toObject()), m_place(std::move(place))
    {
        expect(json.isObject(), json, m_place, i18n("an object in { }"));
    }

    template <class T>
    static void decode(const QJsonValue &json, T &value, const QString &place, Limits limits)
    {
        if constexpr (std::is_same_v<T, bool>) {
            expect(json.isBool(), json, place, i18n("true or false"));
            value = json.toBool();
        } else if constexpr (std::is_arithmetic_v<T> || Measured<T>) {
            value = static_cast<T>(number(json, place, limits, std::is_integral_v<T>));
        } else if constexpr (std::is_same_v<T, QString>) {
            value = text(json, place);
        } else if constexpr (std::is_enum_v<T>) {
            const std::optional<T> named = valueOfKey<T>(json.toString());
            expect(named.has_value(), json, place, i18n("one of %1", keysOf(value).join(", ")));
            value = *named;
        } else if constexpr (std::is_same_v<T, Note>) {
            const std::string name = text(json, place).toStdString();
            blaming(place, [&] { checkOnGrid(value = parseNote(name)); });
        } else if constexpr (std::is_same_v<T, Parameter>) {
            const std::string name = text(json, place).toStdString();
            value = blaming(place, [&] { return parseParameter(name); });
        } else if constexpr (Optional<T>) {
            value.reset();
            if (!json.isNull())
                decode(json, value.emplace(), place, limits);
        } else if constexpr (List<T>) {
            decodeList(json, value, place, limits);
        } else {
            decodeObject(json, value, place, limits);
        }
    }

    template <class T>
    void operator()(const QString &key, T &value, Limits limits = {})
    {
        if (m_object.contains(key))
            decode(m_object.take(key), value, inside(key), limits);
    }

    template <class T>
    void required(const QString &key, T &value, Limits limits)
    {
        if (!m_object.contains(key))
            refuse("%1 is missing", inside(key));
        (*this)(key, value, limits);
    }

    /// An optional value that need only say how it differs from another.
    template <class T>
    void variation(const QString &key, std::optional<T> &value, const T &base)
    {
        const QJsonValue json = m_object.take(key);
        if (!json.isNull() && !json.isUndefined())
            decode(json, value.emplace(base), inside(key), {});
    }

    void check(const std::function<void()> &test) const { m_place.isEmpty() ? test() : blaming(m_place, test); }

private:
    static void expect(bool holds, const QJsonValue &json, const QString &place, const QString &wanted)
    {
        if (!holds)
            refuse("%1 should be %2, but is %3", place, wanted, excerpt(compactText(json).toStdString()));
    }

    static double number(const QJsonValue &json, const QString &place, Limits limits, bool whole)
    {
        const double value = json.toDouble();
        if (!json.isDouble() || !(value >= limits.low && value <= limits.high) || (whole && value != std::floor(value)))
            expect(false, json, place,
                   whole ? i18n("a whole number from %1 to %2", limits.low, limits.high)
                         : i18n("a number from %1 to %2", limits.low, limits.high));
        return value;
    }

    static QString text(const QJsonValue &json, const QString &place)
    {
        expect(json.isString(), json, place, i18n("text in quotes"));
        return json.toString();
    }

    template <class T>
    static void decodeList(const QJsonValue &json, T &list, const QString &place, Limits limits)
    {
        expect(json.isArray(), json, place, i18n("a list in [ ]"));
        const QJsonArray array = json.toArray();
        if (array.size() > limits.mostEntries)
            refuse("%1 has %2 entries, and the limit is %3", place, array.size(), limits.mostEntries);
        list.clear();
        for (qsizetype i = 0; i < array.size(); ++i)
            decode(array[i], list.emplace_back(), place + '.' + QString::number(i + 1), limits);
    }

    template <class T>
    static void decodeObject(const QJsonValue &json, T &value, const QString &place, Limits limits)
    {
        Reader reader(json, place);
        if constexpr (Map<T>) {
            if (reader.m_object.size() > limits.mostEntries)
                refuse("%1 has %2 entries, and the limit is %3", place, reader.m_object.size(), limits.mostEntries);
            for (const QString &key : reader.m_object.keys())
                reader(key, value[key]);
        } else {
            describe(reader, value);
        }
        if (!reader.m_object.isEmpty())
            refuse("%1 is not a known setting", quoted(reader.inside(reader.m_object.begin().key())));
    }

    QString inside(const QString &key) const { return m_place.isEmpty() ? key : m_place + '.' + key; }

    QJsonObject m_object;
    QString m_place;
};

void checkNesting(const QByteArray &text)
{
    int depth = 0;
    bool inString = false;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (inString && c == '\\')
            ++i;
        else if (c == '"')
            inString = !inString;
        else if (!inString && (c == ']' || c == '}'))
            --depth;
        else if (!inString && (c == '[' || c == '{') && ++depth > deepestNesting)
            refuse("it is nested more than %1 deep", deepestNesting);
    }
}

QJsonValue assigned(const QJsonValue &node, const QStringList &path, const QString &text)
{
    if (path.isEmpty()) {
        const QJsonArray parsed = QJsonDocument::fromJson(('[' + text + ']').toUtf8()).array();
        if (parsed.size() == 1 && (!node.isString() || parsed[0].isString() || parsed[0].isNull()))
            return parsed[0];
        const std::optional<double> number = node.isString() ? std::nullopt : parseNumber(text.toStdString());
        return number ? QJsonValue(*number) : QJsonValue(text);
    }
    if (node.isArray()) {
        QJsonArray array = node.toArray();
        const int index = path[0].toInt() - 1;
        if (index < 0 || index >= array.size())
            refuse("%1 is not an entry of a list of %2, counted from 1", quoted(path[0]), array.size());
        array[index] = assigned(array[index], path.mid(1), text);
        return array;
    }
    QJsonObject object = node.toObject();
    object.insert(path[0], assigned(object.value(path[0]), path.mid(1), text));
    return object;
}

void collectSettings(const QJsonValue &from, const QJsonValue &to, const QString &key, QStringList &settings)
{
    if (to.isObject()) {
        for (const QString &name : to.toObject().keys())
            collectSettings(from[name], to[name], key.isEmpty() ? name : key + '.' + name, settings);
    } else if (from != to) {
        settings << key + '=' + compactText(to);
    }
}

} // namespace

template <class T>
QJsonObject toJson(const T &value)
{
    T copy = value;
    return Writer::encoded(copy).toObject();
}

template <class T>
T fromJson(const QJsonObject &object)
{
    T value;
    Reader::decode(object, value, {}, {});
    return value;
}

template QJsonObject toJson(const State &);
template QJsonObject toJson(const Notation &);
template QJsonObject toJson(const FigureOptions &);
template State fromJson(const QJsonObject &);
template Notation fromJson(const QJsonObject &);
template FigureOptions fromJson(const QJsonObject &);
template QJsonObject toJson(const GeneratedSound &);
template StudentResult fromJson(const QJsonObject &);

QByteArray documentText(const Document &document)
{
    QJsonObject object = toJson(document);
    object.insert("pitchsail", formatVersion);
    return QJsonDocument(object).toJson();
}

Document parseDocument(const QByteArray &bytes)
{
    if (bytes.size() > largestDocument)
        refuse("it is larger than the 16 MB that a document may be");
    const QByteArray text = decodeText(bytes).toUtf8();
    if (text.trimmed().isEmpty())
        refuse("the file is empty");
    checkNesting(text);
    QJsonParseError error;
    QJsonObject object = QJsonDocument::fromJson(text, &error).object();
    if (error.error != QJsonParseError::NoError) {
        const QByteArray before = text.left(error.offset);
        refuse("it is damaged at line %1, column %2: %3", before.count('\n') + 1,
               before.size() - before.lastIndexOf('\n'), error.errorString());
    }
    const double version = object.take("pitchsail").toDouble();
    if (version > formatVersion)
        refuse("it was saved by a newer version of Pitchsail, in format %1; this version reads up to format %2",
               version, formatVersion);
    if (version < 1 || version != std::floor(version))
        refuse("it is not a Pitchsail document: it lacks the format number, \"pitchsail\": %1", formatVersion);
    return fromJson<Document>(migrated(object, nearestInt(version)));
}

State withSettings(const State &state, const QStringList &assignments)
{
    QJsonValue json = toJson(state);
    for (const QString &assignment : assignments) {
        const qsizetype equals = assignment.indexOf('=');
        const QStringList path = assignment.left(equals).trimmed().split('.');
        if (equals < 1 || path.size() > deepestNesting)
            refuse("%1 is not a setting; write one such as complex.stage=2", quoted(assignment));
        json = assigned(json, path, assignment.mid(equals + 1));
    }
    return fromJson<State>(json.toObject());
}

QStringList settingsBetween(const State &from, const State &to)
{
    QStringList settings;
    collectSettings(toJson(from), toJson(to), {}, settings);
    return settings;
}

QString compactText(const QJsonValue &value)
{
    return QString::fromUtf8(QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact)).mid(1).chopped(1);
}

} // namespace pitchsail
