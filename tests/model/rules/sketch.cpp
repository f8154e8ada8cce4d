#include "tests/model/rules/sketch.h"

#include "tests/model/fixtures.h"

#include <QRegularExpression>

namespace plib::test {
namespace {

[[noreturn]] void refuse(const char *reason, const QString &text)
{
    qFatal("%s: %s", reason, qPrintable(text));
}

template<typename Replacement>
QString substituted(QString text, const QRegularExpression &pattern, Replacement replacement)
{
    for (auto match = pattern.match(text); match.hasMatch(); match = pattern.match(text))
        text.replace(match.capturedStart(), match.capturedLength(), replacement(match));
    return text;
}

} // namespace

QStringList Sketch::split(const QString &text, QChar separator)
{
    QStringList pieces{QString()};
    bool isQuoted = false;
    int depth = 0;
    for (const QChar c : text) {
        isQuoted ^= c == u'\'';
        if (!isQuoted)
            depth += int(c == u'(' || c == u'{') - int(c == u')' || c == u'}');
        if (c == separator && !isQuoted && depth == 0)
            pieces.append(QString());
        else
            pieces.last() += c;
    }
    if (isQuoted || depth != 0)
        refuse("A quote or bracket is not closed", text);
    for (QString &piece : pieces)
        piece = piece.trimmed();
    pieces.removeAll(QString());
    return pieces;
}

void Sketch::apply(const QString &statement)
{
    static const QRegularExpression macro(u"@(\\w+)"_s), repeat(u"<(.)\\*(\\d+)>"_s);
    QString text = substituted(statement, macro, [&](const QRegularExpressionMatch &match) {
        if (!m_macros.contains(match.captured(1)))
            refuse("Unknown abbreviation", statement);
        return m_macros[match.captured(1)];
    });
    text = substituted(text, repeat, [](const QRegularExpressionMatch &match) {
        return match.captured(1).repeated(match.captured(2).toInt());
    });

    QStringList words = split(text, u' ');
    const QString first = words.takeFirst();
    if (first == u"let" || first == u"default") {
        for (const QString &word : std::as_const(words))
            (first == u"let" ? m_macros : m_defaults)[word.section(u'=', 0, 0)] = word.section(u'=', 1);
    } else if (first == u"drop") {
        for (const QString &name : std::as_const(words)) {
            if (m_instances.remove(name) == 0)
                refuse("Unknown instance", statement);
        }
    } else if (words.value(0) == u"=") {
        m_instances[first] = draftOf(words.mid(1));
    } else if (!m_instances.contains(first)) {
        refuse("Unknown instance", statement);
    } else {
        Draft &draft = m_instances[first];
        if (words.value(0) == u"as") {
            draft.entities = words.value(1).split(u'+');
            words.remove(0, 2);
        }
        assign(draft, words);
    }
}

std::vector<AttributeDef> Sketch::attributesOf(const Draft &draft) const
{
    std::vector<const EntityDef *> parts;
    for (const QString &name : draft.entities) {
        parts.push_back(m_schema->entity(name.toLatin1()));
        if (!parts.back())
            refuse("Unknown entity", name);
    }
    return parts.size() == 1 ? parts.front()->attributes : Schema::combination(parts).attributes;
}

void Sketch::assign(Draft &draft, const QStringList &arguments) const
{
    QStringList names;
    for (const AttributeDef &attribute : attributesOf(draft)) {
        if (!attribute.isDerived)
            names.append(QString::fromLatin1(attribute.name));
    }
    static const QRegularExpression named(u"^(\\w+)(\\+?)=(.*)"_s);
    qsizetype position = 0;
    for (const QString &argument : arguments) {
        const QRegularExpressionMatch match = named.match(argument);
        const QString name = match.hasMatch() ? match.captured(1) : names.value(position++);
        if (!names.contains(name))
            refuse("No such attribute", draft.entities.join(u'+') + u' ' + argument);
        QString value = match.hasMatch() ? match.captured(3) : argument;
        if (match.capturedLength(2) > 0) {
            const QString list = draft.values.value(name, u"()"_s);
            value = (list == u"()" ? u"("_s : list.chopped(1) + u',') + value + u')';
        }
        draft.values[name] = value;
    }
}

Sketch::Draft Sketch::draftOf(const QStringList &words) const
{
    Draft draft{words.first().split(u'+'), {}};
    assign(draft, words.mid(1));
    return draft;
}

QString Sketch::valueOf(const Draft &draft, const AttributeDef &attribute) const
{
    const QString name = QString::fromLatin1(attribute.name);
    if (attribute.isDerived)
        return u"*"_s;
    if (draft.values.contains(name))
        return draft.values[name];
    if (attribute.isOptional)
        return u"$"_s;
    if (m_defaults.contains(name))
        return m_defaults[name];
    if (attribute.type->kind != TypeDef::Kind::Aggregate)
        refuse("A value is needed", draft.entities.join(u'+') + u' ' + name);
    return u"()"_s;
}

QString Sketch::textOf(const Draft &draft) const
{
    const bool isComplex = draft.entities.size() > 1;
    const std::vector<AttributeDef> attributes = attributesOf(draft);
    QString text;
    for (const QString &entity : draft.entities) {
        QStringList values;
        for (const AttributeDef &attribute : attributes) {
            if (!isComplex || attribute.declaredIn == m_schema->entity(entity.toLatin1()))
                values.append(valueOf(draft, attribute));
        }
        text += entity + u'(' + values.join(u',') + u')';
    }
    return isComplex ? QString(u'(' + text + u')') : text;
}

QByteArray Sketch::file() const
{
    // A string is matched as a whole, so that nothing inside it is taken for a reference.
    static const QRegularExpression token(uR"('[^']*'|#([a-z][\w.]*)|(\{(?:'[^']*'|[^{}']|(?2))*\}))"_s);
    const QStringList names = m_instances.keys();
    QList<Draft> drafts = m_instances.values();
    QString lines;
    for (qsizetype i = 0; i < drafts.size(); ++i) {
        const QString text = textOf(drafts[i]);
        lines += u"#%1="_s.arg(i + 1);
        qsizetype done = 0;
        for (const QRegularExpressionMatch &match : token.globalMatch(text)) {
            if (match.hasCaptured(2))
                drafts.append(draftOf(split(match.captured(2).mid(1).chopped(1), u' ')));
            else if (!match.hasCaptured(1))
                continue;
            const qsizetype number = match.hasCaptured(2) ? drafts.size() : names.indexOf(match.captured(1)) + 1;
            if (number == 0)
                refuse("Unknown instance", match.captured(1));
            lines += text.mid(done, match.capturedStart() - done) + u'#' + QString::number(number);
            done = match.capturedEnd();
        }
        lines += text.mid(done) + u";\n"_s;
    }
    return fileOf(lines.toUtf8(), m_schema->edition());
}

} // namespace plib::test
