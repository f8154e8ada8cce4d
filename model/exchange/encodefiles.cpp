// External files, as this program attaches them: for HTTP, in no directory, and the same in every language.
#include "exchange/encoder.h"

#include <QMimeDatabase>

namespace plib {
namespace {

Argument built(const std::function<Node()> &build, const void *sharedAs = nullptr)
{
    return {Nested{{}, sharedAs, build, sharedAs != nullptr}};
}

} // namespace

Argument Encoder::httpProtocol() const
{
    static const Organization board{u"IAB"_s, u"Internet Architecture Board"_s};
    static const Names designation{Text(u"Hypertext Transfer Protocol"), Text(u"RFC2616")};
    return built(
        [this] {
            return make(Entity::http_protocol)
                .set(Field::organisation, of(board))
                .set(Field::protocol_name, of(u"HTTP"_s))
                .set(Field::protocol_version, of(u"1.1"_s))
                .set(Field::designation, of(designation))
                .set(Field::http_rfc, of(qint64(2616)));
        },
        &board);
}

Argument Encoder::httpFile(const QString &name) const
{
    constexpr qsizetype longestAddress = 18;
    return built(
        [this, &name] {
            const QString mime = QMimeDatabase().mimeTypeForFile(name, QMimeDatabase::MatchExtension).name();
            return make(Entity::http_file)
                .set(Field::file, of(name.right(longestAddress)))
                .set(Field::mime, of(mime.section(u'/', 0, 0)))
                .set(Field::exchange_format, of(mime.section(u'/', 1)))
                .set(Field::http_file_name, of(name));
        },
        &name);
}

Node Encoder::externalItem(Entity entity, const QStringList &names) const
{
    const auto version = [this, &names] {
        std::vector<Argument> files;
        files.reserve(names.size());
        for (const QString &name : names)
            files.push_back(httpFile(name));
        return make(Entity::language_specific_content)
            .set(Field::content_files, {files})
            .set(Field::main_file, files.empty() ? Argument{} : files.front())
            .set(Field::character_encoding, of(u"ISO-8859-1"_s));
    };
    const auto content = [this, version] {
        return make(Entity::not_translatable_external_content).set(Field::consists_of, {std::vector{built(version)}});
    };
    return make(entity).set(Field::used_protocol, httpProtocol()).set(Field::content, built(content));
}

Node Encoder::documentContent(ElementId document, const DocumentFiles &files) const
{
    // Those of a file stay as they are.
    Node node = files.origin ? make(Entity::document_content) : externalItem(Entity::document_content, files.names);
    return node.set(Field::dictionary_definition, of(document)).set(Field::revision, of(files.revision));
}

Argument Encoder::of(const Graphics &graphics) const
{
    if (graphics.document)
        return {nested(graphics)};
    if (graphics.external && (graphics.external->origin || graphics.files.isEmpty()))
        return {*graphics.external};
    return graphics.files.isEmpty() ? Argument{nested(graphics)} : built([this, &graphics] {
        return make(Entity::external_graphics).set(Field::representation, built([this, &graphics] {
                                                       return externalItem(Entity::graphic_files, graphics.files);
                                                   }));
    });
}

} // namespace plib
