#include "versioning/crossedition.h"

#include "dictionary/identity.h"
#include "dictionary/valueformat.h"

namespace plib {
namespace {

/// A 1998 figure is a document that has files, and a 2012 one is the files.
QStringList figureFilesOf(const Dictionary &dictionary, const Box<Graphics> &figure)
{
    const auto *document = figure ? dictionary.described<DocumentElement>(figure->document) : nullptr;
    return document && document->files ? document->files->names : figure.valueOrDefault().files;
}

bool areSameFormat(const DataType &a, const DataType &b)
{
    const auto x = ValueFormat::read(a.format.value_or(QString())), y = ValueFormat::read(b.format.value_or(QString()));
    return x && y && x->spelling(Edition::Of2012) == y->spelling(Edition::Of2012);
}

} // namespace

bool differsOnlyByEdition(const Dictionary &older, const Dictionary &newer, ElementId id, Attribute attribute)
{
    if (older.edition() == newer.edition())
        return false;
    const Dictionary &of1998 = older.edition() == Edition::Of1998 ? older : newer;
    const Dictionary &of2012 = older.edition() == Edition::Of1998 ? newer : older;
    const Element &a = of1998[id], &b = of2012[id];
    // The 2012 edition only identifies a dictionary.
    if (const auto *header = a.as<DictionaryHeader>())
        return !header->isIdentified || (attribute != Attribute::Code && attribute != Attribute::Scope);

    const auto *x = a.as<Class>(), *y = b.as<Class>();
    const auto areSameFiles = [&](const Box<Graphics> &one, const Box<Graphics> &other) {
        const QStringList files = figureFilesOf(of1998, one);
        return !files.isEmpty() && files == figureFilesOf(of2012, other);
    };
    switch (attribute) {
    case Attribute::Kind:
        return x && holdsItems(x->kind) && holdsItems(y->kind);
    case Attribute::InstanceSharable:
        // What made a class a feature class.
        return y->isInstanceSharable == (x->kind != ClassKind::Feature);
    case Attribute::Format:
        return areSameFormat(ownInnermostType(a), ownInnermostType(b));
    case Attribute::Figure:
        return areSameFiles(figureOf(a), figureOf(b));
    case Attribute::Icon:
        return areSameFiles(a.names.icon, b.names.icon);
    case Attribute::Keys:
    case Attribute::Presentation:
        // In 2012 parts stand alone.
        return true;
    default:
        return false;
    }
}

bool areCounterparts(TypeKind a, TypeKind b)
{
    const auto in1998 = [](TypeKind kind) {
        const bool isText = kind == TypeKind::TranslatableString || kind == TypeKind::NonTranslatableString;
        return isText ? TypeKind::String : kind;
    };
    const auto in2012 = [](TypeKind kind) { return kind == TypeKind::Number ? TypeKind::Real : kind; };
    return in1998(a) == in1998(b) || in2012(a) == in2012(b);
}

bool isFirstRevision(const QString &revision, Edition edition)
{
    return std::is_eq(compareNumbers(revision, edition == Edition::Of1998 ? u"1" : u"0"));
}

void matchHeadersAcrossEditions(const Dictionary &older, const Dictionary &newer, ElementMap<ElementId> &matches)
{
    if (older.edition() == newer.edition())
        return;
    const QList<ElementId> before = older.ids(ElementKind::Dictionary), after = newer.ids(ElementKind::Dictionary);
    if (before.size() == 1 && after.size() == 1)
        matches[before.first()] = after.first();
}

} // namespace plib
