#include "reports/dictionaryhtml.h"

#include "dictionary/hierarchy.h"
#include "dictionary/inheritance.h"
#include "dictionary/search.h"
#include "dictionary/summary.h"
#include "document/figures.h"
#include "reports/html.h"
#include "reports/review.h"

#include <QFile>
#include <QMimeDatabase>

namespace plib {
namespace {

/// Empty unless it is an image that browsers show, and small enough to be mailed with the page.
QString dataAddressOf(const QString &path)
{
    constexpr qint64 largestImage = 1'000'000;
    QFile file(path);
    if (path.isEmpty() || !file.open(QIODevice::ReadOnly) || file.size() > largestImage)
        return {};
    const QByteArray bytes = file.readAll();
    const QString type = QMimeDatabase().mimeTypeForData(bytes).name();
    const QStringList shown{u"image/png"_s, u"image/jpeg"_s, u"image/gif"_s, u"image/bmp"_s, u"image/svg+xml"_s};
    return shown.contains(type) ? u"data:%1;base64,%2"_s.arg(type, QLatin1StringView(bytes.toBase64())) : QString();
}

class DictionaryPage
{
    Q_DECLARE_TR_FUNCTIONS(DictionaryPage)

public:
    DictionaryPage(const Dictionary &dictionary, const DictionaryPageOptions &options, const Progress &progress)
        : m_dictionary(dictionary)
        , m_options(options)
        , m_progress(progress)
        , m_printer(dictionary, options.language)
        , m_hierarchy(dictionary)
        , m_languages(dictionary.languages())
    {
    }

    QString title() const
    {
        for (const ElementId id : m_dictionary.ids(ElementKind::Dictionary)) {
            if (const Text &name = m_dictionary[id].names.preferred; !name.isBlank())
                return name.shown(m_options.language);
        }
        return m_options.fileName;
    }

    void writeBody(const html::Sink &write)
    {
        using enum ElementKind;
        const QList<std::pair<ElementId, int>> tree = classTree();
        QList<std::pair<ElementKind, QList<ElementId>>> chapters;
        for (const ElementKind kind : {Class, Property, Type, Document, Catalogue, Supplier, Dictionary}) {
            QList<ElementId> ids = kind == Class ? QList<ElementId>() : sortedByName(m_dictionary.ids(kind));
            if (kind == Class)
                std::ranges::transform(tree, std::back_inserter(ids), &std::pair<ElementId, int>::first);
            if (!ids.isEmpty())
                chapters.append({kind, ids});
        }

        QStringList links;
        for (const auto &[kind, ids] : std::as_const(chapters))
            links.append(html::link(u'#' + kindId(kind), html::text(Review::plural(kind))));
        write(html::tag("h1"_L1, html::text(title())) + html::tag("p"_L1, html::text(summary()))
              + html::tag("nav"_L1, links.join(u" · ")));
        for (const auto &[kind, ids] : std::as_const(chapters)) {
            write(u"\n<h2 id=\"%1\">%2</h2>\n"_s.arg(kindId(kind), html::text(Review::plural(kind))));
            if (kind == Class)
                writeTree(write, tree);
            else if (ids.size() > shortChapter)
                writeIndex(write, ids);
            for (const ElementId id : ids) {
                m_progress(double(m_done++) / double(m_dictionary.idLimit()));
                writeElement(write, id);
            }
        }
    }

private:
    static constexpr qsizetype shortChapter = 3, linesInBlock = 300, longestPath = 10;
    static constexpr int deepestIndent = 20;

    QString summary() const
    {
        const Counts counts = countsOf(m_dictionary);
        QStringList languages;
        for (const Language &language : m_languages)
            languages.append(language.name());
        QStringList facts{m_options.fileName,
                          tr("%1 edition").arg(editionYear(m_dictionary.edition())),
                          tr("%Ln class(es)", nullptr, int(counts.classes)),
                          tr("%Ln property(ies)", nullptr, int(counts.properties)),
                          counts.parts > 0 ? tr("%Ln part(s)", nullptr, int(counts.parts)) : QString(),
                          languages.join(u", ")};
        facts.removeAll(QString());
        return facts.join(u" · ");
    }

    QList<ElementId> sortedByName(QList<ElementId> ids) const
    {
        QList<std::pair<QString, ElementId>> named;
        for (const ElementId id : std::as_const(ids))
            named.append({m_printer.name(id).toCaseFolded(), id});
        std::ranges::sort(named);
        std::ranges::transform(std::as_const(named), ids.begin(), &std::pair<QString, ElementId>::second);
        return ids;
    }

    /// Each class with its depth, after its superclass.
    QList<std::pair<ElementId, int>> classTree() const
    {
        QHash<ElementId, QList<ElementId>> children;
        for (const ElementId id : sortedByName(m_dictionary.ids(ElementKind::Class)))
            children[m_hierarchy.parentOf(id)].prepend(id);
        QList<std::pair<ElementId, int>> tree;
        for (QList<std::pair<ElementId, int>> pending{{{}, -1}}; !pending.isEmpty();) {
            const auto [id, depth] = pending.takeLast();
            if (id)
                tree.append({id, depth});
            for (const ElementId child : children.value(id))
                pending.append({child, depth + 1});
        }
        return tree;
    }

    static QString linked(const Phrase &phrase)
    {
        return html::phrase(phrase, [](ElementId id) { return u'#' + html::anchorOf(id); });
    }

    static QString quiet(const QString &plain) { return html::tag("span"_L1, html::text(plain), "quiet"_L1); }
    QString entry(ElementId id) const { return linked(m_printer.link(id)) + u' ' + quiet(m_dictionary[id].code); }

    void writeTree(const html::Sink &write, const QList<std::pair<ElementId, int>> &tree) const
    {
        for (qsizetype first = 0; first < tree.size(); first += linesInBlock) {
            QString lines;
            for (const auto &[id, depth] : tree.mid(first, linesInBlock))
                lines += u"<p style=\"margin-left:%1em\">%2</p>\n"_s.arg(
                    QString::number(std::min(depth, deepestIndent) * 1.5), entry(id));
            write(html::tag("div"_L1, lines, "tree block"_L1));
        }
    }

    void writeIndex(const html::Sink &write, const QList<ElementId> &ids) const
    {
        for (qsizetype first = 0; first < ids.size(); first += linesInBlock) {
            QString lines;
            for (const ElementId id : ids.mid(first, linesInBlock))
                lines += html::tag("p"_L1, entry(id)) + u'\n';
            write(html::tag("div"_L1, lines, "index block"_L1));
        }
    }

    QString wordings(const Text &text) const
    {
        if (!text.languages() || m_languages.size() == 1)
            return html::text(text.shown(m_options.language));
        QStringList lines;
        for (qsizetype index = 0; index < text.count(); ++index) {
            const QString tag = text.languageAt(index).tag();
            if (const QString wording = text.at(index); !wording.isEmpty())
                lines.append(
                    u"%1 <span lang=\"%2\">%3</span>"_s.arg(quiet(tag), html::attribute(tag), html::text(wording)));
        }
        return lines.join(u"<br>");
    }

    QString pathOf(ElementId id) const
    {
        QList<Phrase> path;
        ElementId above = m_hierarchy.parentOf(id);
        for (; above && path.size() < longestPath; above = m_hierarchy.parentOf(above))
            path.prepend(m_printer.link(above));
        if (above)
            path.prepend(u"…"_s);
        return linked(Phrase::join(path, u" › "_s));
    }

    QString membersTable(const QString &heading, const QList<ElementId> &ids) const
    {
        QString table = html::tableStart(
            {{heading, 50}, {infoOf(Attribute::DataType).label(), 38}, {infoOf(Attribute::Unit).label(), 12}});
        for (const ElementId id : ids) {
            const DataType *type = m_dictionary[id].dataType();
            table += html::row({entry(id), linked(m_printer.type(type)), html::text(m_printer.unit(type))});
        }
        return ids.isEmpty() ? QString() : table + html::tableEnd;
    }

    QString valuesTable(const ValueList &list) const
    {
        QString table = html::tableStart({{tr("Value"), 24}, {tr("Meaning"), 76}});
        for (const ListedValue &value : list.values) {
            const ValueDetails details = value.details.valueOrDefault();
            QStringList lines{wordings(value.meaning.preferred), wordings(details.definition),
                              details.deprecation.isDeprecated.value_or(false) ? quiet(tr("deprecated")) : QString()};
            lines.removeAll(QString());
            table += html::row({html::text(Printer::code(value.code)), lines.join(u"<br>")});
        }
        return table + html::tableEnd;
    }

    /// Those that do not have a table of their own, or a place in the heading.
    QString attributeRows(const Element &element) const
    {
        static const QList elsewhere{Attribute::Code, Attribute::Version,    Attribute::Revision,
                                     Attribute::Kind, Attribute::Properties, Attribute::Values};
        QString rows;
        for (const AttributeInfo &info : attributes()) {
            const bool repeatsHeading = info.attribute == Attribute::Name && m_languages.size() == 1;
            if (info.appliesTo(element) && !elsewhere.contains(info.attribute) && !repeatsHeading)
                rows += labelled(info.label(),
                                 info.text ? wordings(info.text(element)) : linked(info.print(m_printer, element)));
        }
        return rows;
    }

    static QString labelled(const QString &label, const QString &content)
    {
        return content.isEmpty() ? content
                                 : u"<tr><td class=\"quiet\" width=\"24%\">%1</td><td>%2</td></tr>\n"_s.arg(
                                     html::text(label), content);
    }

    QString usesRows(ElementId id) const
    {
        const auto rowOf = [&](const QString &label, Relation relation) {
            return labelled(label, linked(m_printer.links(sortedByName(m_dictionary.usersOf(id, relation)))));
        };
        const ElementId catalogue = catalogueOf(m_dictionary, id);
        return rowOf(tr("Subclasses"), Relation::Superclass) + rowOf(tr("Subcategories"), Relation::Category)
               + rowOf(tr("Cases of it"), Relation::CaseOf) + rowOf(tr("Applies to"), Relation::Applicable)
               + rowOf(tr("Imported by"), Relation::Imported) + rowOf(tr("Type of"), Relation::Domain)
               + rowOf(tr("Condition of"), Relation::Condition)
               + labelled(tr("Catalogue"), catalogue ? linked(m_printer.link(catalogue)) : QString());
    }

    void writeElement(const html::Sink &write, ElementId id) const
    {
        const Element &element = m_dictionary[id];
        QStringList facts{html::text(Printer::kind(element)), html::text(Numbers::of(element).toString()), pathOf(id)};
        if (!element.isDescribed)
            facts.append(html::text(tr("described in another dictionary")));
        facts.removeAll(QString());
        QString block = u"<h3 id=\"%1\">%2 %3</h3>\n%4\n"_s.arg(html::anchorOf(id), html::text(m_printer.name(id)),
                                                                quiet(element.code),
                                                                html::tag("p"_L1, facts.join(u" · "), "facts"_L1));
        if (const QString image = dataAddressOf(findFigure(m_dictionary, id, m_options.figureFolder).path);
            !image.isEmpty())
            block += u"<img alt=\"%1\" src=\"%2\">\n"_s.arg(html::attribute(m_printer.name(id)), image);
        const QString identifier = element.code.isEmpty() ? QString() : html::text(fullIdentifier(m_dictionary, id));
        block += u"<table width=\"100%\">"_s + attributeRows(element) + labelled(tr("Identifier"), identifier)
                 + usesRows(id) + html::tableEnd;
        if (const auto *details = element.as<Class>()) {
            const QString heading =
                details->superclass ? tr("Properties, besides those of its superclass") : tr("Properties");
            block += membersTable(heading, details->properties);
        }
        if (const ValueList *list = ownInnermostType(element).valueList.get())
            block += valuesTable(*list);
        write(html::tag("section"_L1, block, "block"_L1));
        if (const auto *catalogue = element.as<Catalogue>())
            writeParts(write, *catalogue);
    }

    void writeParts(const html::Sink &write, const Catalogue &catalogue) const
    {
        QHash<ElementId, qsizetype> columns;
        const bool isDesignated =
            std::ranges::any_of(catalogue.parts, [](const Box<Part> &part) { return bool(part->identification); });
        QString head = isDesignated ? html::tag("th"_L1, html::text(tr("Part"))) : QString();
        for (const Box<Part> &part : catalogue.parts) {
            for (const PropertyValue &value : part->values) {
                if (columns.contains(value.property))
                    continue;
                columns.insert(value.property, columns.size());
                const Element *property = m_dictionary.find(value.property);
                head += html::tag("th"_L1, linked(m_printer.link(value.property)) + u' '
                                               + quiet(m_printer.unit(property ? property->dataType() : nullptr)));
            }
        }
        for (qsizetype first = 0; first < catalogue.parts.size(); first += linesInBlock) {
            m_progress(double(m_done) / double(m_dictionary.idLimit()));
            QString rows;
            for (const Box<Part> &part : catalogue.parts.mid(first, linesInBlock)) {
                QStringList cells(columns.size());
                for (const PropertyValue &value : part->values) {
                    QString &cell = cells[columns[value.property]];
                    cell += (cell.isEmpty() ? QString() : u"<br>"_s) + linked(m_printer.value(value));
                }
                const PartIdentification known = part->identification.valueOrDefault();
                if (isDesignated)
                    cells.prepend(linked(Phrase::join(
                        {m_printer.print(known.supplierId), m_printer.print(known.supplierDesignation)}, u"\n"_s)));
                rows += html::row(cells);
            }
            write(html::tag("div"_L1, u"<table><thead><tr>%1</tr></thead>\n%2</table>"_s.arg(head, rows),
                            "parts block"_L1));
        }
    }

    const Dictionary &m_dictionary;
    const DictionaryPageOptions &m_options;
    const Progress &m_progress;
    Printer m_printer;
    Hierarchy m_hierarchy;
    QList<Language> m_languages;
    qsizetype m_done = 0;
};

} // namespace

void saveDictionaryAsHtml(const QString &path, const Dictionary &dictionary, const DictionaryPageOptions &options,
                          const Progress &progress)
{
    DictionaryPage page(dictionary, options, progress);
    writeSafely(path, [&page](const ByteSink &write) {
        html::writePage(write, page.title(), [&page](const html::Sink &sink) { page.writeBody(sink); });
    });
}

} // namespace plib
