<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>Attribute</name>
    <message>
        <source>Preferred name</source>
        <translation>Предпочтительное имя</translation>
    </message>
    <message>
        <source>Short name</source>
        <translation>Краткое имя</translation>
    </message>
    <message>
        <source>Synonyms</source>
        <translation>Синонимы</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Определение</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Заметка</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Версия</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Пересмотр</translation>
    </message>
    <message>
        <source>Defined in</source>
        <translation>Класс определения</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Superclass</source>
        <translation>Суперкласс</translation>
    </message>
    <message>
        <source>Parent categories</source>
        <translation>Родительские категории</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Символ</translation>
    </message>
    <message>
        <source>Other symbols</source>
        <translation>Другие символы</translation>
    </message>
    <message>
        <source>Data type</source>
        <translation>Тип данных</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Единица</translation>
    </message>
    <message>
        <source>Value format</source>
        <translation>Формат значения</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Значения</translation>
    </message>
    <message>
        <source>Values must be</source>
        <translation>Допустимые значения</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Условия</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Формула</translation>
    </message>
    <message>
        <source>Classification</source>
        <translation>Классификация</translation>
    </message>
    <message>
        <source>Applicable properties</source>
        <translation>Применимые свойства</translation>
    </message>
    <message>
        <source>Applicable types</source>
        <translation>Применимые типы</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Документы</translation>
    </message>
    <message>
        <source>Class-valued properties</source>
        <translation>Свойства со значением класса</translation>
    </message>
    <message>
        <source>Class values</source>
        <translation>Значения класса</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Ограничения</translation>
    </message>
    <message>
        <source>Case of</source>
        <translation>Условное соотношение</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Импортирует</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>Ключевые слова</translation>
    </message>
    <message>
        <source>Coded name</source>
        <translation>Кодированное имя</translation>
    </message>
    <message>
        <source>Hierarchical position</source>
        <translation>Иерархическое положение</translation>
    </message>
    <message>
        <source>Instances can be shared</source>
        <translation>Совместные экземпляры</translation>
    </message>
    <message>
        <source>Source of definition</source>
        <translation>Источник определения</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Рисунок</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Значок</translation>
    </message>
    <message>
        <source>Organization</source>
        <translation>Организация</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Адрес</translation>
    </message>
    <message>
        <source>Authors</source>
        <translation>Авторы</translation>
    </message>
    <message>
        <source>Web addresses</source>
        <translation>Веб-адреса</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Файлы</translation>
    </message>
    <message>
        <source>Content version and revision</source>
        <translation>Версия и пересмотр содержимого</translation>
    </message>
    <message>
        <source>Identifying properties</source>
        <translation>Идентифицирующие свойства</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Детали</translation>
    </message>
    <message>
        <source>Presentation</source>
        <translation>Отображение</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Содержимое</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Статус</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Переводы</translation>
    </message>
    <message>
        <source>Deprecated</source>
        <translation>Устарел</translation>
    </message>
    <message>
        <source>First defined</source>
        <translation>Дата создания</translation>
    </message>
    <message>
        <source>Date of version</source>
        <translation>Дата версии</translation>
    </message>
    <message>
        <source>Date of revision</source>
        <translation>Дата пересмотра</translation>
    </message>
</context>
<context>
    <name>AttributeChanger</name>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1: «%2»</translation>
    </message>
    <message>
        <source>No class is above all that list it.</source>
        <translation>Нет класса, стоящего выше всех, которые его перечисляют.</translation>
    </message>
    <message>
        <source>Another Class…</source>
        <translation>Другой класс…</translation>
    </message>
    <message>
        <source>Superclass</source>
        <translation>Суперкласс</translation>
    </message>
    <message>
        <source>There is no class outside this one&apos;s branch.</source>
        <translation>Вне ветви этого класса классов нет.</translation>
    </message>
    <message>
        <source>None: Make It a Root</source>
        <translation>Нет: сделать корневым</translation>
    </message>
    <message>
        <source>There is no other categorization class.</source>
        <translation>Других классов категоризации нет.</translation>
    </message>
    <message>
        <source>Conditions That It Depends On</source>
        <translation>Условия, от которых зависит свойство</translation>
    </message>
    <message>
        <source>No condition is visible here. Add one on the Properties tab of its class.</source>
        <translation>Здесь нет видимых условий. Добавьте условие на вкладке «Свойства» его класса.</translation>
    </message>
    <message>
        <source>None is visible here that does not apply already. New ones are added in the list on the left.</source>
        <translation>Всё видимое здесь уже применимо. Новые элементы добавляются в списке слева.</translation>
    </message>
    <message>
        <source>A document belongs to exactly one class. Give it to another class, or delete it.</source>
        <translation>Документ принадлежит ровно одному классу. Передайте его другому классу или удалите.</translation>
    </message>
    <message>
        <source>Name a Standard or Book…</source>
        <translation>Указать стандарт или книгу…</translation>
    </message>
    <message>
        <source>Name an Image File…</source>
        <translation>Указать файл изображения…</translation>
    </message>
    <message>
        <source>A Document of the Dictionary…</source>
        <translation>Документ словаря…</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
</context>
<context>
    <name>Baseline</name>
    <message>
        <source>never released</source>
        <translation>выпусков не было</translation>
    </message>
    <message>
        <source>to be chosen</source>
        <translation>не выбран</translation>
    </message>
    <message>
        <source>undated release</source>
        <translation>выпуск без даты</translation>
    </message>
    <message>
        <source>release of %1</source>
        <translation>выпуск от %1</translation>
    </message>
</context>
<context>
    <name>BiffRecord</name>
    <message>
        <source>The workbook is damaged or incomplete: its record at byte %1 cannot be read.</source>
        <translation>Книга повреждена или неполна: не читается её запись, начинающаяся с байта %1.</translation>
    </message>
</context>
<context>
    <name>BookStyles</name>
    <message>
        <source>It has more than %L1 number formats, which is the limit.</source>
        <translation>Количество числовых форматов в книге превышает предел: %L1.</translation>
    </message>
</context>
<context>
    <name>Canonical</name>
    <message>
        <source>It cannot be written anew until line %1 is repaired: %2</source>
        <translation>Файл нельзя записать заново, пока не исправлена строка %1: %2</translation>
    </message>
</context>
<context>
    <name>CaseOfMenu</name>
    <message>
        <source>A Class of This Dictionary…</source>
        <translation>Класс этого словаря…</translation>
    </message>
    <message>
        <source>A Class of %1…</source>
        <translation>Класс из %1…</translation>
    </message>
    <message>
        <source>Referenced Dictionaries…</source>
        <translation>Ссылочные словари…</translation>
    </message>
    <message>
        <source>Imports From “%1”…</source>
        <translation>Импорт из «%1»…</translation>
    </message>
    <message>
        <source>No Longer a Case of “%1”</source>
        <translation>Удалить соотношение с «%1»</translation>
    </message>
    <message>
        <source>Case Of</source>
        <translation>Условное соотношение</translation>
    </message>
    <message>
        <source>There is no class of the same kind outside this one&apos;s own line.</source>
        <translation>Кроме предков и потомков этого класса, классов того же вида нет.</translation>
    </message>
    <message>
        <source>What to Import</source>
        <translation>Что импортировать</translation>
    </message>
    <message>
        <source>That class has nothing that this one lacks, or is described in a dictionary that is not given.</source>
        <translation>В том классе нет ничего, чего нет в этом, либо он описан в словаре, который не указан.</translation>
    </message>
    <message>
        <source>Case-of link of “%1”</source>
        <translation>Условное соотношение «%1»</translation>
    </message>
</context>
<context>
    <name>CatalogueDialogs</name>
    <message>
        <source>&amp;Find</source>
        <translation>На&amp;йти</translation>
    </message>
    <message>
        <source>Name or code</source>
        <translation>Имя или код</translation>
    </message>
    <message>
        <source>Cl&amp;asses</source>
        <translation>К&amp;лассы</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%Ln property(ies))</source>
        <translation>
            <numerusform>%1 (%Ln свойство)</numerusform>
            <numerusform>%1 (%Ln свойства)</numerusform>
            <numerusform>%1 (%Ln свойств)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln class(es) ticked</source>
        <translation>
            <numerusform>Отмечен %Ln класс</numerusform>
            <numerusform>Отмечено %Ln класса</numerusform>
            <numerusform>Отмечено %Ln классов</numerusform>
        </translation>
    </message>
    <message>
        <source>New Catalogue From This Dictionary</source>
        <translation>Новый каталог по этому словарю</translation>
    </message>
    <message>
        <source>A file of your own, which refers to this one and never changes it.</source>
        <translation>Ваш собственный файл, который ссылается на этот и никогда его не меняет.</translation>
    </message>
    <message>
        <source>You, the supplier</source>
        <translation>Вы как поставщик</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Каталог</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Название</translation>
    </message>
    <message>
        <source>Product catalogue</source>
        <translation>Каталог продукции</translation>
    </message>
    <message>
        <source>&amp;Code</source>
        <translation>&amp;Код</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Язык</translation>
    </message>
    <message>
        <source>The standard classes that your parts belong to</source>
        <translation>Стандартные классы, к которым относятся ваши детали</translation>
    </message>
    <message>
        <source>Give the catalogue a name.</source>
        <translation>Дайте каталогу название.</translation>
    </message>
    <message>
        <source>A name has at most %1 characters.</source>
        <translation>Наибольшее число знаков в названии: %1.</translation>
    </message>
    <message>
        <source>The catalogue&apos;s code</source>
        <translation>Код каталога</translation>
    </message>
    <message>
        <source>Tick at least one class.</source>
        <translation>Отметьте хотя бы один класс.</translation>
    </message>
    <message>
        <source>That is the code of the standard&apos;s own supplier. Give yours.</source>
        <translation>Это код поставщика самого стандарта. Укажите свой.</translation>
    </message>
    <message>
        <source>Nothing that this catalogue uses has changed.</source>
        <translation>Ничто из используемого этим каталогом не изменилось.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) that this catalogue uses changed.</source>
        <translation>
            <numerusform>Изменился %Ln элемент, используемый этим каталогом.</numerusform>
            <numerusform>Изменились %Ln элемента, используемых этим каталогом.</numerusform>
            <numerusform>Изменилось %Ln элементов, используемых этим каталогом.</numerusform>
        </translation>
    </message>
    <message>
        <source>The earlier release is not at hand, so only versions are compared.</source>
        <translation>Прежний выпуск недоступен, поэтому сравниваются только версии.</translation>
    </message>
    <message numerus="yes">
        <source>Not listed: %Ln changed element(s) that it does not use.</source>
        <translation>
            <numerusform>Не показан %Ln изменённый элемент, который он не использует.</numerusform>
            <numerusform>Не показаны %Ln изменённых элемента, которые он не использует.</numerusform>
            <numerusform>Не показано %Ln изменённых элементов, которые он не использует.</numerusform>
        </translation>
    </message>
    <message>
        <source>References to what is gone stay, and so do their values.</source>
        <translation>Ссылки на удалённое остаются, как и их значения.</translation>
    </message>
    <message numerus="yes">
        <source>With this release, Problems will list %Ln more error(s).</source>
        <translation>
            <numerusform>С этим выпуском на панели «Проблемы» появится ещё %Ln ошибка.</numerusform>
            <numerusform>С этим выпуском на панели «Проблемы» появятся ещё %Ln ошибки.</numerusform>
            <numerusform>С этим выпуском на панели «Проблемы» появится ещё %Ln ошибок.</numerusform>
        </translation>
    </message>
    <message>
        <source>It brings no more errors.</source>
        <translation>Новых ошибок он не приносит.</translation>
    </message>
    <message>
        <source>Update to %1</source>
        <translation>Обновление до %1</translation>
    </message>
    <message>
        <source>Changes that touch this catalogue</source>
        <translation>Изменения, затрагивающие этот каталог</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Элемент</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Версия</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Детали</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>Что изменилось</translation>
    </message>
    <message>
        <source>gone</source>
        <translation>удалён</translation>
    </message>
    <message>
        <source>%1, revised</source>
        <translation>%1, пересмотрен</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>The standards forbid such a change: your values may no longer mean the same.</source>
        <translation>Стандарты запрещают такое изменение: смысл ваших значений мог измениться.</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Import the %Ln property(ies) that the standard&apos;s classes have gained</source>
        <translation>
            <numerusform>&amp;Импортировать %Ln свойство, появившееся у классов стандарта</numerusform>
            <numerusform>&amp;Импортировать %Ln свойства, появившихся у классов стандарта</numerusform>
            <numerusform>&amp;Импортировать %Ln свойств, появившихся у классов стандарта</numerusform>
        </translation>
    </message>
    <message>
        <source>Update References</source>
        <translation>Обновить ссылки</translation>
    </message>
</context>
<context>
    <name>CellFormat</name>
    <message>
        <source>“%1” cannot be read: the dictionary that describes the property is missing.</source>
        <translation>Не удаётся прочитать «%1»: нет словаря, описывающего свойство.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>«%1» не означает ни «да», ни «нет».</translation>
    </message>
    <message>
        <source>“%1” cannot be read: values of the type “%2” cannot be typed.</source>
        <translation>Не удаётся прочитать «%1»: значения типа «%2» нельзя вводить с клавиатуры.</translation>
    </message>
    <message>
        <source>“%1” is given as the unit, but the property has none.</source>
        <translation>Указана единица «%1», но у свойства нет единицы.</translation>
    </message>
    <message>
        <source>“%1” cannot be converted to %2.</source>
        <translation>«%1» нельзя перевести в %2.</translation>
    </message>
    <message>
        <source>“%1” is not a known unit; the property is in %2.</source>
        <translation>«%1» — неизвестная единица; свойство измеряется в %2.</translation>
    </message>
    <message>
        <source>“%1” is not in the value list: %2.</source>
        <translation>«%1» нет в списке значений: %2.</translation>
    </message>
    <message>
        <source>“%1” fits several values; give one of their codes: %2.</source>
        <translation>«%1» подходит к нескольким значениям; укажите один из их кодов: %2.</translation>
    </message>
    <message>
        <source>“%1” has a bracket or quotation mark without its partner.</source>
        <translation>В «%1» есть непарная скобка или кавычка.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: the type of its members is not known.</source>
        <translation>Не удаётся прочитать «%1»: тип членов неизвестен.</translation>
    </message>
    <message>
        <source>“%1” names no level of the type, as “min=1” would.</source>
        <translation>В «%1» не назван уровень этого типа; пример: «min=1».</translation>
    </message>
    <message>
        <source>“%1” gives no level.</source>
        <translation>В «%1» не задан ни один уровень.</translation>
    </message>
    <message>
        <source>“%1” is neither “%2” nor one of its subclasses.</source>
        <translation>«%1» — не класс «%2» и не его подкласс.</translation>
    </message>
    <message>
        <source>The value is nested too deeply.</source>
        <translation>Слишком глубокая вложенность значения.</translation>
    </message>
    <message>
        <source>“%1” names no property of the feature, as “CODE=value” would.</source>
        <translation>В «%1» не названо свойство особенности; пример: «CODE=значение».</translation>
    </message>
</context>
<context>
    <name>ChangesCsv</name>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Ветвь</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Статус</translation>
    </message>
    <message>
        <source>Requires</source>
        <translation>Требует</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Прежний номер</translation>
    </message>
    <message>
        <source>Has</source>
        <translation>Указан</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Нужен</translation>
    </message>
    <message>
        <source>Conforms</source>
        <translation>Соответствует</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>Атрибут</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Позиция</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Было</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Стало</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Изменение</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Оценка</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Правило</translation>
    </message>
    <message>
        <source>notice</source>
        <translation>уведомление</translation>
    </message>
    <message>
        <source>Because of %1</source>
        <translation>Причина: %1</translation>
    </message>
</context>
<context>
    <name>ChangesHtml</name>
    <message>
        <source>Summary</source>
        <translation>Сводка</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Издание</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Классы</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Свойства</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Типы</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Детали</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Было</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Стало</translation>
    </message>
    <message>
        <source>Judged by ISO 13584-42 under the strict policy: a class gets a version for every property or type that is visible in it.</source>
        <translation>Оценка по ISO 13584-42 при строгой политике: класс получает версию из-за любого видимого в нём свойства или типа.</translation>
    </message>
    <message>
        <source>Judged by ISO 13584-42 under the narrow policy: a class gets a version only for the properties and types that apply to it.</source>
        <translation>Оценка по ISO 13584-42 при узкой политике: класс получает версию только из-за применимых к нему свойств и типов.</translation>
    </message>
    <message numerus="yes">
        <source>What follows covers only the %Ln element(s) selected by: %1.</source>
        <translation>
            <numerusform>Далее рассматривается только %Ln элемент; условия отбора: %1.</numerusform>
            <numerusform>Далее рассматриваются только %Ln элемента; условия отбора: %1.</numerusform>
            <numerusform>Далее рассматриваются только %Ln элементов; условия отбора: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Ветвь</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other branch(es)</source>
        <translation>
            <numerusform>ещё %Ln ветвь</numerusform>
            <numerusform>ещё %Ln ветви</numerusform>
            <numerusform>ещё %Ln ветвей</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 needs a new revision, %2 a new version; %3 is forbidden for a released element. ⚠ marks a number that is too low. An affected element was not touched, but needs a new number because of another.</source>
        <translation>%1 — нужен новый пересмотр, %2 — новая версия; %3 — запрещено для выпущенного элемента. ⚠ отмечает заниженный номер. Затронутый элемент сам не менялся, но ему нужен новый номер из-за другого элемента.</translation>
    </message>
    <message>
        <source>Because of %1</source>
        <translation>Причина: %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Элемент</translation>
    </message>
    <message>
        <source>Has</source>
        <translation>Указан</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Нужен</translation>
    </message>
    <message>
        <source>Forbidden changes</source>
        <translation>Запрещённые изменения</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Изменение</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more below.</source>
        <translation>
            <numerusform>Ниже ещё %Ln.</numerusform>
            <numerusform>Ниже ещё %Ln.</numerusform>
            <numerusform>Ниже ещё %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>Changes at a glance</source>
        <translation>Изменения кратко</translation>
    </message>
    <message>
        <source>Changes in detail</source>
        <translation>Изменения подробно</translation>
    </message>
    <message>
        <source>What follows from the changes</source>
        <translation>Следствия изменений</translation>
    </message>
    <message numerus="yes">
        <source>From %1: %Ln element(s)</source>
        <translation>
            <numerusform>Из-за %1: %Ln элемент</numerusform>
            <numerusform>Из-за %1: %Ln элемента</numerusform>
            <numerusform>Из-за %1: %Ln элементов</numerusform>
        </translation>
    </message>
    <message>
        <source>Because of</source>
        <translation>Причина</translation>
    </message>
</context>
<context>
    <name>Charts</name>
    <message>
        <source>Classes by depth</source>
        <translation>Классы по глубине</translation>
    </message>
    <message>
        <source>Properties by type</source>
        <translation>Свойства по типам</translation>
    </message>
    <message>
        <source>Translation coverage</source>
        <translation>Полнота перевода</translation>
    </message>
    <message>
        <source>Problems by rule</source>
        <translation>Проблемы по правилам</translation>
    </message>
    <message>
        <source>Elements by year of last change</source>
        <translation>Элементы по году последнего изменения</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Классы</translation>
    </message>
    <message>
        <source>There are no classes yet. Add one in the navigator.</source>
        <translation>Классов пока нет. Добавьте класс в навигаторе.</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Свойства</translation>
    </message>
    <message>
        <source>There are no properties yet. Add one in the navigator.</source>
        <translation>Свойств пока нет. Добавьте свойство в навигаторе.</translation>
    </message>
    <message>
        <source>Percent of the texts</source>
        <translation>Процент текстов</translation>
    </message>
    <message>
        <source>There are no texts yet. Add a class in the navigator.</source>
        <translation>Текстов пока нет. Добавьте класс в навигаторе.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Проблемы</translation>
    </message>
    <message>
        <source>There are no problems. Choose another plot above.</source>
        <translation>Проблем нет. Выберите выше другой график.</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Элементы</translation>
    </message>
    <message>
        <source>There are no elements yet. Add a class in the navigator.</source>
        <translation>Элементов пока нет. Добавьте класс в навигаторе.</translation>
    </message>
    <message>
        <source>on or below a cycle</source>
        <translation>в цикле или ниже него</translation>
    </message>
    <message>
        <source>level %1 or deeper</source>
        <translation>уровень %1 и глубже</translation>
    </message>
    <message>
        <source>level 1 (roots)</source>
        <translation>уровень 1 (корни)</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>уровень %1</translation>
    </message>
    <message>
        <source>no type</source>
        <translation>без типа</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>не указан</translation>
    </message>
    <message>
        <source>100 %</source>
        <translation>100 %</translation>
    </message>
    <message numerus="yes">
        <source>%1 %, %Ln text(s) missing</source>
        <translation>
            <numerusform>%1 %, не хватает %Ln текста</numerusform>
            <numerusform>%1 %, не хватает %Ln текстов</numerusform>
            <numerusform>%1 %, не хватает %Ln текстов</numerusform>
        </translation>
    </message>
    <message>
        <source>no date</source>
        <translation>без даты</translation>
    </message>
</context>
<context>
    <name>Citations</name>
    <message>
        <source>An icon is the code of one document of the dictionary, and “%1” is not.</source>
        <translation>Значок задаётся кодом одного из документов словаря; «%1» — не такой код.</translation>
    </message>
    <message>
        <source>An icon is the name of a file, such as round_head.png, and “%1” is not.</source>
        <translation>Значок задаётся именем файла, например round_head.png; «%1» — не имя файла.</translation>
    </message>
</context>
<context>
    <name>ColumnMatcher</name>
    <message>
        <source>it has no heading</source>
        <translation>у него нет заголовка</translation>
    </message>
    <message>
        <source>no property of the class is called so</source>
        <translation>у класса нет свойства с таким именем</translation>
    </message>
    <message>
        <source>column %1 holds the same</source>
        <translation>то же самое содержит столбец %1</translation>
    </message>
    <message>
        <source>it could be “%1” or “%2”</source>
        <translation>это может быть «%1» или «%2»</translation>
    </message>
    <message>
        <source>column %1 has the same name</source>
        <translation>у столбца %1 такое же название</translation>
    </message>
</context>
<context>
    <name>Combinations</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>These values give more than %L1 combinations.</source>
        <translation>Число сочетаний этих значений больше %L1.</translation>
    </message>
    <message>
        <source>A range runs upwards, in steps above 0, as in “10..50 step 5”.</source>
        <translation>Диапазон идёт по возрастанию с шагом больше 0, например «10..50 шаг 5».</translation>
    </message>
    <message>
        <source>The range has more than %L1 values.</source>
        <translation>Число значений в диапазоне больше %L1.</translation>
    </message>
    <message>
        <source>No column has the symbol, name or code “%1”.</source>
        <translation>Нет столбца с символом, именем или кодом «%1».</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>The last release; by default the one kept beside the file, or the file itself.</source>
        <translation>Последний выпуск; по умолчанию — хранящийся рядом с файлом или сам файл.</translation>
    </message>
    <message>
        <source>strict, or narrow: no version for what is only visible in a class.</source>
        <translation>strict или narrow: без новой версии из-за того, что в классе только видимо.</translation>
    </message>
    <message>
        <source>Write here, and leave the file as it is.</source>
        <translation>Записать сюда, а исходный файл не менять.</translation>
    </message>
    <message>
        <source>There is no policy “%1”; there are strict and narrow.</source>
        <translation>Политики «%1» нет; есть strict и narrow.</translation>
    </message>
    <message>
        <source>Cannot number %1. %2 Name its last release with --baseline; that may be the file itself.</source>
        <translation>Не удаётся пронумеровать %1. %2 Укажите последний выпуск через --baseline; им может быть и сам файл.</translation>
    </message>
    <message>
        <source>Added: %1, revisions: %2, versions: %3, forbidden: %4 (policy %5)</source>
        <translation>Добавлено: %1, пересмотров: %2, версий: %3, запрещено: %4 (политика %5)</translation>
    </message>
    <message>
        <source>Fail on warnings too.</source>
        <translation>Считать неудачей и предупреждения.</translation>
    </message>
    <message>
        <source>Leave out a rule, or a family such as method. May be repeated.</source>
        <translation>Пропустить правило или семейство правил, например method. Можно повторять.</translation>
    </message>
    <message>
        <source>Report only what this earlier file did not have.</source>
        <translation>Сообщать только о том, чего не было в этом более раннем файле.</translation>
    </message>
    <message>
        <source>The dictionary.</source>
        <translation>Словарь.</translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2, notes: %3</source>
        <translation>Ошибок: %1, предупреждений: %2, замечаний: %3</translation>
    </message>
    <message>
        <source>There is no edition “%1”; there are 1998 and 2012.</source>
        <translation>Издания «%1» нет; есть 1998 и 2012.</translation>
    </message>
    <message>
        <source>Write every instance anew, in a fixed order.</source>
        <translation>Записать все экземпляры заново в фиксированном порядке.</translation>
    </message>
    <message>
        <source>The edition of Part 21 to write, 1998 or 2012; by default that of IN.</source>
        <translation>Издание для записи в Part 21: 1998 или 2012; по умолчанию — как у IN.</translation>
    </message>
    <message>
        <source>The dictionary, in any format.</source>
        <translation>Словарь в любом формате.</translation>
    </message>
    <message>
        <source>Only Part 21 has the 1998 edition.</source>
        <translation>Издание 1998 г. есть только у Part 21.</translation>
    </message>
    <message>
        <source>A conversion may lose something, so it does not overwrite %1.</source>
        <translation>При преобразовании возможны потери, поэтому %1 не перезаписывается.</translation>
    </message>
    <message>
        <source>%1 has a forbidden change.</source>
        <translation>%1: есть запрещённое изменение.</translation>
    </message>
    <message>
        <source>%1 is %2, but has to be %3.</source>
        <translation>%1: указано %2, а должно быть %3.</translation>
    </message>
    <message>
        <source>Fail unless the changes are allowed and NEW has the numbers that they require.</source>
        <translation>Завершиться с ошибкой, если изменения недопустимы или в NEW нет номеров, которых они требуют.</translation>
    </message>
    <message>
        <source>Write a report: .html or .csv.</source>
        <translation>Записать отчёт: .html или .csv.</translation>
    </message>
    <message>
        <source>The earlier release.</source>
        <translation>Более ранний выпуск.</translation>
    </message>
    <message>
        <source>The draft, or the later release.</source>
        <translation>Черновик или более поздний выпуск.</translation>
    </message>
    <message>
        <source>Cannot tell a format from the name %1; end it in .html or .csv. The window also writes PDF.</source>
        <translation>По имени %1 не определить формат; оно должно оканчиваться на .html или .csv. В окне программы доступен и PDF.</translation>
    </message>
    <message>
        <source>The numbers and changes conform.</source>
        <translation>Номера и изменения соответствуют правилам.</translation>
    </message>
    <message>
        <source>Elements that do not conform: %1</source>
        <translation>Элементов, не соответствующих правилам: %1</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Словарь</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Издание</translation>
    </message>
    <message>
        <source>Schema</source>
        <translation>Схема</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Языки</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>Поставщики</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Классы</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Свойства</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Типы</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Документы</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Значения</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Детали</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Показать эту справку.</translation>
    </message>
    <message>
        <source>Print one JSON object, and nothing else.</source>
        <translation>Вывести только один объект JSON.</translation>
    </message>
    <message>
        <source>The content language; by default the dictionary&apos;s first.</source>
        <translation>Язык содержимого; по умолчанию — первый язык словаря.</translation>
    </message>
    <message>
        <source>A dictionary that the file refers to, or its UnitsML. May be repeated.</source>
        <translation>Словарь, на который ссылается файл, или его UnitsML. Можно повторять.</translation>
    </message>
    <message>
        <source>Usage: plib %1 %2 [options]</source>
        <translation>Использование: plib %1 %2 [параметры]</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Не указано: %1.</translation>
    </message>
    <message>
        <source>“%1” is one argument too many.</source>
        <translation>Лишний аргумент: «%1».</translation>
    </message>
    <message>
        <source>The dictionary has no language “%1”; it has %2.</source>
        <translation>В словаре нет языка «%1»; есть: %2.</translation>
    </message>
    <message>
        <source>Several elements have the code “%1”; give one of these identifiers:</source>
        <translation>Код «%1» есть у нескольких элементов; укажите один из этих идентификаторов:</translation>
    </message>
    <message>
        <source>No element has the code “%1”.</source>
        <translation>Элемента с кодом «%1» нет.</translation>
    </message>
    <message>
        <source>No element has the code “%1”. These come close:</source>
        <translation>Элемента с кодом «%1» нет. Похожие:</translation>
    </message>
    <message>
        <source>Say what a dictionary holds.</source>
        <translation>Показать, что содержит словарь.</translation>
    </message>
    <message>
        <source>Check a dictionary against the rules of the standards.</source>
        <translation>Проверить словарь по правилам стандартов.</translation>
    </message>
    <message>
        <source>List the rules, or explain one.</source>
        <translation>Перечислить правила или объяснить одно из них.</translation>
    </message>
    <message>
        <source>Show one element, with what it inherits.</source>
        <translation>Показать один элемент и всё, что он наследует.</translation>
    </message>
    <message>
        <source>Change one attribute, and number the change.</source>
        <translation>Изменить один атрибут и пронумеровать изменение.</translation>
    </message>
    <message>
        <source>Say what changed between two files, and what that requires.</source>
        <translation>Показать различия двух файлов и чего они требуют.</translation>
    </message>
    <message>
        <source>Give every element its number and dates.</source>
        <translation>Присвоить каждому элементу номер и даты.</translation>
    </message>
    <message>
        <source>Bring the changes of one draft into another.</source>
        <translation>Перенести изменения одного черновика в другой.</translation>
    </message>
    <message>
        <source>Export the parts of a class to a spreadsheet, or import them.</source>
        <translation>Экспортировать детали класса в таблицу или импортировать их.</translation>
    </message>
    <message>
        <source>Write a dictionary to another file.</source>
        <translation>Записать словарь в другой файл.</translation>
    </message>
    <message>
        <source>Usage: plib COMMAND [options]
Reads, checks and edits ISO 13584 / IEC 61360 dictionaries.</source>
        <translation>Использование: plib COMMAND [параметры]
Читает, проверяет и редактирует словари ISO 13584 / IEC 61360.</translation>
    </message>
    <message>
        <source>“plib COMMAND --help” explains a command; “plib --version” gives the version.
Exit codes: 0 done; 1 errors found, or refused by a rule; 2 unreadable input or wrong usage.</source>
        <translation>«plib COMMAND --help» объясняет команду; «plib --version» выводит версию.
Коды завершения: 0 — готово; 1 — найдены ошибки или отказ по правилу; 2 — нечитаемые данные или неверный вызов.</translation>
    </message>
    <message>
        <source>A command is missing.</source>
        <translation>Не указана команда.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Команды «%1» нет.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Недостаточно памяти.</translation>
    </message>
    <message>
        <source>--resolve takes ours, theirs or both, and not “%1”.</source>
        <translation>--resolve принимает ours, theirs или both, а не «%1».</translation>
    </message>
    <message>
        <source>resolved as %1</source>
        <translation>разрешён как %1</translation>
    </message>
    <message>
        <source>conflict</source>
        <translation>конфликт</translation>
    </message>
    <message>
        <source>base</source>
        <translation>основа</translation>
    </message>
    <message>
        <source>ours</source>
        <translation>наше</translation>
    </message>
    <message>
        <source>theirs</source>
        <translation>их</translation>
    </message>
    <message>
        <source>The file to write; it may be OURS.</source>
        <translation>Файл для записи; им может быть OURS.</translation>
    </message>
    <message>
        <source>Resolve conflicts as ours, theirs, or both (theirs under a new code). If it is repeated, each conflict takes the first that it allows.</source>
        <translation>Разрешать конфликты как ours, theirs или both (их элемент — под новым кодом). Если параметр повторён, для каждого конфликта берётся первый допустимый способ.</translation>
    </message>
    <message>
        <source>OURS is a copy of this draft: use its baseline and choices, and write only OUT.</source>
        <translation>OURS — копия этого черновика: взять его базовый выпуск и настройки, а записать только OUT.</translation>
    </message>
    <message>
        <source>What both drafts started from.</source>
        <translation>Общая основа обоих черновиков.</translation>
    </message>
    <message>
        <source>The draft whose bytes are kept.</source>
        <translation>Черновик, байты которого сохраняются.</translation>
    </message>
    <message>
        <source>The draft whose changes are taken.</source>
        <translation>Черновик, из которого берутся изменения.</translation>
    </message>
    <message>
        <source>Name the file to write with -o OUT.</source>
        <translation>Укажите файл для записи: -o OUT.</translation>
    </message>
    <message>
        <source>A merge is written as Part 21, so it does not overwrite %1, which is of another format.</source>
        <translation>Результат объединения записывается в Part 21, поэтому файл другого формата %1 не перезаписывается.</translation>
    </message>
    <message>
        <source>Their %1 becomes %2.</source>
        <translation>Их %1 становится %2.</translation>
    </message>
    <message>
        <source>Merged into %1.</source>
        <translation>Объединено в %1.</translation>
    </message>
    <message>
        <source>Nothing was written. Open conflicts: %1. Resolve them in the window, under Release › Merge, or with --resolve.</source>
        <translation>Ничего не записано. Неразрешённых конфликтов: %1. Разрешите их в окне программы (Выпуск › Объединить) или с помощью --resolve.</translation>
    </message>
    <message>
        <source>import: a property that identifies the parts. A class without parts needs one. May be repeated.</source>
        <translation>import: свойство, идентифицирующее детали. Обязательно для класса без деталей. Можно повторять.</translation>
    </message>
    <message>
        <source>import: give the class a new property “article number”, and make it the key.</source>
        <translation>import: добавить классу новое свойство «article number» (артикул) и сделать его ключом.</translation>
    </message>
    <message>
        <source>import: “comma” or “point”, for numbers such as 1,250. The other mark separates thousands.</source>
        <translation>import: «comma» (запятая) или «point» (точка) — для чисел вроде 1,250. Другой знак разделяет тысячи.</translation>
    </message>
    <message>
        <source>import: the sheet of a workbook; by default the one whose headings fit best.</source>
        <translation>import: лист книги; по умолчанию — тот, чьи заголовки подходят лучше всего.</translation>
    </message>
    <message>
        <source>import: say what would happen, and write nothing.</source>
        <translation>import: показать, что произойдёт, ничего не записывая.</translation>
    </message>
    <message>
        <source>%1 is a %2, and not a class.</source>
        <translation>%1 — это %2, а не класс.</translation>
    </message>
    <message>
        <source>Properties such as %1 are described in another dictionary. Name it with --with.</source>
        <translation>Такие свойства, как %1, описаны в другом словаре. Укажите его через --with.</translation>
    </message>
    <message>
        <source>TABLE has to end in .csv or .xlsx.</source>
        <translation>Имя TABLE должно оканчиваться на .csv или .xlsx.</translation>
    </message>
    <message>
        <source>TABLE would replace the dictionary itself.</source>
        <translation>Файл TABLE заменил бы сам словарь.</translation>
    </message>
    <message>
        <source>Parts written: %1</source>
        <translation>Записано деталей: %1</translation>
    </message>
    <message>
        <source>The class has no parts of its own, so the table is a template.</source>
        <translation>У класса нет собственных деталей, поэтому таблица — это шаблон.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>Не удаётся прочитать %1: %2</translation>
    </message>
    <message>
        <source>--decimal takes “comma” or “point”, and not “%1”.</source>
        <translation>--decimal принимает «comma» или «point», а не «%1».</translation>
    </message>
    <message>
        <source>There is no sheet “%1”; the workbook has: %2.</source>
        <translation>Листа «%1» нет; в книге есть: %2.</translation>
    </message>
    <message>
        <source>The class has parts and a key already; leave out --article-number.</source>
        <translation>У класса уже есть детали и ключ; уберите --article-number.</translation>
    </message>
    <message>
        <source>%1 cannot be the key: it is no property that applies to %2.</source>
        <translation>%1 не может быть ключом: это не свойство, применимое к классу %2.</translation>
    </message>
    <message>
        <source>The class has no parts yet. Name the properties that identify them with --key CODE, or add one with --article-number.</source>
        <translation>У класса ещё нет деталей. Укажите идентифицирующие их свойства через --key CODE или добавьте такое свойство через --article-number.</translation>
    </message>
    <message>
        <source>Column %1 is not used: %2.</source>
        <translation>Столбец %1 не используется: %2.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>строка %1</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>строка %1, столбец %2</translation>
    </message>
    <message>
        <source>%1 more of these; --json lists all.</source>
        <translation>Ещё таких же: %1; --json выводит все.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Ничего не изменено.</translation>
    </message>
    <message>
        <source>Sheet: %1</source>
        <translation>Лист: %1</translation>
    </message>
    <message>
        <source>New: %1, changed: %2, unchanged: %3, faulty: %4</source>
        <translation>Новых: %1, изменённых: %2, без изменений: %3, с ошибками: %4</translation>
    </message>
    <message>
        <source>Write the parts to TABLE, or add and update them from it.</source>
        <translation>Записать детали в TABLE либо добавить и обновить их оттуда.</translation>
    </message>
    <message>
        <source>The dictionary or catalogue.</source>
        <translation>Словарь или каталог.</translation>
    </message>
    <message>
        <source>A code or, where that is ambiguous, a full identifier.</source>
        <translation>Код или, если он неоднозначен, полный идентификатор.</translation>
    </message>
    <message>
        <source>A .csv or .xlsx file.</source>
        <translation>Файл .csv или .xlsx.</translation>
    </message>
    <message>
        <source>“%1” is neither export nor import.</source>
        <translation>«%1» — не export и не import.</translation>
    </message>
    <message>
        <source>--%1 goes with import.</source>
        <translation>--%1 используется только с import.</translation>
    </message>
    <message>
        <source>forbidden: %1: %2 [%3]</source>
        <translation>запрещено: %1: %2 [%3]</translation>
    </message>
    <message>
        <source>new error: %1%2 [%3]</source>
        <translation>новая ошибка: %1%2 [%3]</translation>
    </message>
    <message>
        <source>The day of the release; by default today.</source>
        <translation>Дата выпуска; по умолчанию — сегодня.</translation>
    </message>
    <message>
        <source>Release in spite of new errors, and forbidden changes as versions.</source>
        <translation>Выпустить несмотря на новые ошибки, а запрещённые изменения считать версиями.</translation>
    </message>
    <message>
        <source>“%1” is not a day written as YYYY-MM-DD.</source>
        <translation>«%1» — не дата вида ГГГГ-ММ-ДД.</translation>
    </message>
    <message>
        <source>Forced past: %1</source>
        <translation>Принудительно пропущено: %1</translation>
    </message>
    <message>
        <source>Released as %1 on %2.</source>
        <translation>Выпущено как %1, дата: %2.</translation>
    </message>
    <message>
        <source>Nothing was released; --force would release it all the same.</source>
        <translation>Ничего не выпущено; с --force выпуск всё же состоится.</translation>
    </message>
    <message>
        <source>%1, off by default</source>
        <translation>%1, по умолчанию отключено</translation>
    </message>
    <message>
        <source>reported as %1</source>
        <translation>сообщается как %1</translation>
    </message>
    <message>
        <source>cannot fail</source>
        <translation>всегда выполняется</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>не проверяется</translation>
    </message>
    <message>
        <source>There is no rule “%1”; “plib rules” lists them.</source>
        <translation>Правила «%1» нет; список выводит «plib rules».</translation>
    </message>
    <message>
        <source>A rule, such as class.WR2, or a family, such as method. Without it, all are listed.</source>
        <translation>Правило, например class.WR2, или семейство, например method. Если не указано, выводятся все.</translation>
    </message>
    <message>
        <source>The new definition changes the measuring process, and so needs a version.</source>
        <translation>Новое определение меняет процесс измерения и потому требует новой версии.</translation>
    </message>
    <message>
        <source>Make the change even if it is forbidden. Only --force will release it.</source>
        <translation>Внести изменение, даже если оно запрещено. Выпустить его можно будет только с --force.</translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation>Одно из: %1.</translation>
    </message>
    <message>
        <source>The new value; an empty one deletes. Put -- before one that starts with a hyphen.</source>
        <translation>Новое значение; пустое означает удаление. Перед значением, которое начинается с дефиса, поставьте --.</translation>
    </message>
    <message>
        <source>“%1” cannot be set; these can: %2.</source>
        <translation>«%1» задать нельзя; можно задать: %2.</translation>
    </message>
    <message>
        <source>--measuring-process goes with the definition of a property.</source>
        <translation>--measuring-process используется только с определением свойства.</translation>
    </message>
    <message>
        <source>%1: unchanged</source>
        <translation>%1: без изменений</translation>
    </message>
    <message>
        <source>Other elements that are renumbered with it: %1</source>
        <translation>Других элементов, номера которых меняются вместе с ним: %1</translation>
    </message>
    <message>
        <source>imported by %1</source>
        <translation>импортировано классом %1</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>из класса %1</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Идентификатор</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Описание</translation>
    </message>
    <message>
        <source>in another dictionary</source>
        <translation>в другом словаре</translation>
    </message>
    <message>
        <source>The file was added.</source>
        <translation>Файл добавлен.</translation>
    </message>
    <message>
        <source>The file was removed.</source>
        <translation>Файл удалён.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> или </translation>
    </message>
    <message>
        <source>Correct the table, or settle it with %1.</source>
        <translation>Исправьте таблицу или укажите решение с помощью %1.</translation>
    </message>
    <message>
        <source>To read it otherwise, give %1.</source>
        <translation>Чтобы прочитать иначе, укажите %1.</translation>
    </message>
    <message>
        <source>The file was read as %1. If its letters come out wrong, give --encoding NAME.</source>
        <translation>Файл прочитан в кодировке %1. Если буквы искажены, укажите --encoding NAME.</translation>
    </message>
    <message numerus="yes">
        <source>This concerns %Ln row(s).</source>
        <translation>
            <numerusform>Это касается %Ln строки.</numerusform>
            <numerusform>Это касается %Ln строк.</numerusform>
            <numerusform>Это касается %Ln строк.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, “%2”, is left out. %3</source>
        <translation>Строка %1, «%2», пропущена. %3</translation>
    </message>
    <message>
        <source>Rows left out: %1</source>
        <translation>Пропущенные строки: %1</translation>
    </message>
    <message>
        <source>The standard output could not be written; its disk may be full. Any file that the command has saved stays saved.</source>
        <translation>Не удалось записать в стандартный вывод; возможно, диск заполнен. Файлы, которые команда уже сохранила, остаются сохранёнными.</translation>
    </message>
    <message>
        <source>Each branch has a different release in %1, and neither follows from the other. Keep the one that was published, and name it with --baseline at the next save.</source>
        <translation>В каждой ветви в %1 свой выпуск, и ни один не следует из другого. Оставьте тот, который был опубликован, и при следующем сохранении укажите его в --baseline.</translation>
    </message>
    <message>
        <source>%1 is the later of the two releases.</source>
        <translation>%1 — более поздний из двух выпусков.</translation>
    </message>
    <message>
        <source>import: sends a column, given by its letter or heading, to a property. With nothing after the “=”, the column is not used. May be repeated.</source>
        <translation>import: сопоставить свойству столбец, заданный буквой или заголовком. Если после «=» ничего нет, столбец не используется. Можно повторять.</translation>
    </message>
    <message>
        <source>import: the unit of a column&apos;s numbers. May be repeated.</source>
        <translation>import: единица чисел в столбце. Можно повторять.</translation>
    </message>
    <message>
        <source>import: takes only the rows that show this text in that column. May be repeated.</source>
        <translation>import: взять только строки с этим текстом в указанном столбце. Можно повторять.</translation>
    </message>
    <message>
        <source>“%1” does not name exactly one property of %2.</source>
        <translation>«%1» не указывает ровно на одно свойство класса %2.</translation>
    </message>
    <message>
        <source>Nothing was released, since a file is cut short. Fetch the whole file; --force does not help.</source>
        <translation>Ничего не выпущено, так как один из файлов обрезан. Получите файл целиком; --force не поможет.</translation>
    </message>
    <message>
        <source>--%1 takes the letter or heading of a column of the table, “=” and a value; not “%2”.</source>
        <translation>--%1 принимает букву или заголовок столбца таблицы, «=» и значение, а не «%2».</translation>
    </message>
    <message>
        <source>--assume does not know “%1”. It takes: %2.</source>
        <translation>--assume не принимает «%1». Допустимы: %2.</translation>
    </message>
    <message>
        <source>import: the row of the headings; by default the one that fits best.</source>
        <translation>import: строка заголовков; по умолчанию — та, что подходит лучше всего.</translation>
    </message>
    <message>
        <source>import: the encoding of a CSV file, such as Windows-1251; by default it is detected.</source>
        <translation>import: кодировка файла CSV, например Windows-1251; по умолчанию определяется автоматически.</translation>
    </message>
    <message>
        <source>import: settles what can be read in two ways, for one column or for all. The message about such a cell names the words to choose from. May be repeated.</source>
        <translation>import: выбрать одно из двух возможных прочтений для одного столбца или для всех. Допустимые слова названы в сообщении о такой ячейке. Можно повторять.</translation>
    </message>
    <message>
        <source>--header-row takes the number of a row, from 1.</source>
        <translation>--header-row принимает номер строки, начиная с 1.</translation>
    </message>
    <message>
        <source>No row of the table has what --only asks for.</source>
        <translation>Ни одна строка таблицы не содержит того, что задано в --only.</translation>
    </message>
    <message>
        <source>Give its unit with --unit %1=UNIT, or leave it out with --column %1=.</source>
        <translation>Укажите единицу с помощью --unit %1=UNIT или пропустите столбец с помощью --column %1=.</translation>
    </message>
    <message>
        <source>The file to write. Its name gives the format: %1; a page to be read: .html.</source>
        <translation>Файл для записи. Формат определяется по имени: %1; страница для чтения: .html.</translation>
    </message>
    <message>
        <source>Cannot tell a format from the name %1. These are written: %2; a page to be read: .html.</source>
        <translation>По имени %1 нельзя определить формат. Записываются: %2; страница для чтения: .html.</translation>
    </message>
    <message>
        <source>%1 is unchanged, and still counts from the release before. Go on in %2, or give --baseline %2 at the next change.</source>
        <translation>Файл %1 не изменён и по-прежнему нумеруется от предыдущего выпуска. Продолжайте работу в %2 или укажите --baseline %2 при следующем изменении.</translation>
    </message>
</context>
<context>
    <name>CompoundFile</name>
    <message>
        <source>The workbook is damaged or incomplete: its table of contents cannot be read.</source>
        <translation>Книга повреждена или неполна: не читается её оглавление.</translation>
    </message>
</context>
<context>
    <name>Conflict</name>
    <message>
        <source>Both sides changed it, in different ways.</source>
        <translation>Обе стороны изменили это, причём по-разному.</translation>
    </message>
    <message>
        <source>Both sides gave this code to a new element, and the two differ.</source>
        <translation>Обе стороны дали этот код новому элементу, и эти элементы различаются.</translation>
    </message>
    <message>
        <source>One side deleted it, and the other changed it.</source>
        <translation>Одна сторона удалила это, а другая изменила.</translation>
    </message>
    <message>
        <source>One side deleted it, and the other put it to a new use.</source>
        <translation>Одна сторона удалила это, а другая стала использовать в новом месте.</translation>
    </message>
    <message>
        <source>With the moves of both sides, the class would be its own ancestor.</source>
        <translation>После перемещений с обеих сторон класс стал бы собственным предком.</translation>
    </message>
    <message>
        <source>One side removed this language, and the other wrote texts in it.</source>
        <translation>Одна сторона удалила этот язык, а другая написала на нём тексты.</translation>
    </message>
    <message>
        <source>They changed something that this program only keeps, and cannot carry from one file to another.</source>
        <translation>Они изменили то, что программа только хранит и не может перенести из одного файла в другой.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new or changed text(s)</source>
        <translation>
            <numerusform>%Ln новый или изменённый текст</numerusform>
            <numerusform>%Ln новых или изменённых текста</numerusform>
            <numerusform>%Ln новых или изменённых текстов</numerusform>
        </translation>
    </message>
    <message>
        <source>(removed)</source>
        <translation>(удалено)</translation>
    </message>
    <message>
        <source>With the edits of both sides, classes would need each other, so the dictionary could not list each after those that it needs.</source>
        <translation>После правок с обеих сторон классы зависели бы друг от друга, и словарь не смог бы перечислить каждый после тех, от которых он зависит.</translation>
    </message>
</context>
<context>
    <name>Copier</name>
    <message>
        <source>%1 cannot be copied into this dictionary.</source>
        <translation>%1 нельзя скопировать в этот словарь.</translation>
    </message>
    <message>
        <source>Choose the class in which the copy of %1 is to be defined.</source>
        <translation>Выберите класс, в котором будет определена копия элемента %1.</translation>
    </message>
    <message>
        <source>%1 cannot go into a class of that kind.</source>
        <translation>%1 нельзя поместить в класс такого вида.</translation>
    </message>
    <message>
        <source>The dictionary needs a supplier first.</source>
        <translation>Сначала словарю нужен поставщик.</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (копия)</translation>
    </message>
    <message>
        <source>Replaced by %1.</source>
        <translation>Заменён элементом %1.</translation>
    </message>
</context>
<context>
    <name>CsvExport</name>
    <message>
        <source>Row %1: a table may have at most %L2 columns, %L3 rows and %L4 cells.</source>
        <translation>Строка %1: в таблице число столбцов не может превышать %L2, строк — %L3, ячеек — %L4.</translation>
    </message>
    <message>
        <source>Row %1, column %2: the text has a character that CSV cannot hold. Export to .xlsx instead.</source>
        <translation>Строка %1, столбец %2: в тексте есть знак, недопустимый в CSV. Экспортируйте в .xlsx.</translation>
    </message>
</context>
<context>
    <name>CsvParser</name>
    <message>
        <source>It is neither text nor an XLSX workbook.</source>
        <translation>Это не текст и не книга XLSX.</translation>
    </message>
    <message>
        <source>Row %1: a table may have at most %L2 rows and %L3 cells.</source>
        <translation>Строка %1: превышен предел таблицы (строк: %L2, ячеек: %L3).</translation>
    </message>
    <message>
        <source>Row %1 has more than %L2 columns.</source>
        <translation>В строке %1 число столбцов больше %L2.</translation>
    </message>
    <message>
        <source>Row %1, column %2: a quotation mark is not closed.</source>
        <translation>Строка %1, столбец %2: не закрыта кавычка.</translation>
    </message>
</context>
<context>
    <name>CsvReport</name>
    <message>
        <source>Severity</source>
        <translation>Серьёзность</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Новая</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Элемент</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>Атрибут</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Проблема</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Правило</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Пункт</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Строка</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>да</translation>
    </message>
    <message>
        <source>no</source>
        <translation>нет</translation>
    </message>
</context>
<context>
    <name>Cycles</name>
    <message>
        <source>“%1” is a subclass of “%2”</source>
        <translation>«%1» — подкласс класса «%2»</translation>
    </message>
    <message>
        <source>“%1” is a case of “%2”</source>
        <translation>«%1» — частный случай класса «%2»</translation>
    </message>
    <message>
        <source>“%1” has “%2”, which refers to “%3”</source>
        <translation>у класса «%1» есть «%2» со ссылкой на «%3»</translation>
    </message>
</context>
<context>
    <name>Decoder</name>
    <message>
        <source>Its instances share one another so heavily that they unfold past the limit.</source>
        <translation>Экземпляры файла так часто используют друг друга, что при развёртывании превышают предел.</translation>
    </message>
</context>
<context>
    <name>Deletions</name>
    <message>
        <source>(deleted)</source>
        <translation>(удалено)</translation>
    </message>
</context>
<context>
    <name>DetailForm</name>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1: «%2»</translation>
    </message>
    <message>
        <source>&amp;Internal location</source>
        <translation>&amp;Внутренний адрес</translation>
    </message>
    <message>
        <source>Street &amp;number</source>
        <translation>&amp;Номер дома</translation>
    </message>
    <message>
        <source>&amp;Street</source>
        <translation>&amp;Улица</translation>
    </message>
    <message>
        <source>Postal &amp;box</source>
        <translation>&amp;Абонентский ящик</translation>
    </message>
    <message>
        <source>&amp;Town</source>
        <translation>&amp;Город</translation>
    </message>
    <message>
        <source>&amp;Region</source>
        <translation>&amp;Регион</translation>
    </message>
    <message>
        <source>&amp;Postal code</source>
        <translation>Почтовый &amp;индекс</translation>
    </message>
    <message>
        <source>Co&amp;untry</source>
        <translation>&amp;Страна</translation>
    </message>
    <message>
        <source>&amp;Fax</source>
        <translation>&amp;Факс</translation>
    </message>
    <message>
        <source>Telep&amp;hone</source>
        <translation>&amp;Телефон</translation>
    </message>
    <message>
        <source>&amp;E-mail</source>
        <translation>&amp;Эл. почта</translation>
    </message>
    <message>
        <source>Tele&amp;x</source>
        <translation>Теле&amp;кс</translation>
    </message>
    <message>
        <source>Fill in at least one line.</source>
        <translation>Заполните хотя бы одну строку.</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Название</translation>
    </message>
    <message>
        <source>&amp;Identifier</source>
        <translation>&amp;Идентификатор</translation>
    </message>
    <message>
        <source>&amp;Description</source>
        <translation>&amp;Описание</translation>
    </message>
    <message>
        <source>Give the organization&apos;s name.</source>
        <translation>Укажите название организации.</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Фамилия</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Middle names</source>
        <translation>Отчество, др. имена</translation>
    </message>
    <message>
        <source>Titles before</source>
        <translation>Звания до имени</translation>
    </message>
    <message>
        <source>Titles after</source>
        <translation>Звания после имени</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Идентификатор</translation>
    </message>
    <message>
        <source>Put a semicolon between several middle names or titles.</source>
        <translation>Несколько имён или званий разделяйте точкой с запятой.</translation>
    </message>
    <message>
        <source>Each author needs a first or a last name.</source>
        <translation>У каждого автора должны быть имя или фамилия.</translation>
    </message>
    <message>
        <source>&amp;Written in</source>
        <translation>Исходный &amp;язык</translation>
    </message>
    <message>
        <source>Translated into</source>
        <translation>Язык перевода</translation>
    </message>
    <message>
        <source>Translator</source>
        <translation>Переводчик</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Пересмотр</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>The dictionary names no language. Give it one first.</source>
        <translation>В словаре не указан язык. Сначала задайте его.</translation>
    </message>
    <message>
        <source>It is written in %1, so that cannot be a translation.</source>
        <translation>%1 — исходный язык и не может быть языком перевода.</translation>
    </message>
    <message>
        <source>There are two records for %1.</source>
        <translation>Для языка %1 есть две записи.</translation>
    </message>
    <message>
        <source>Each translation needs a revision, such as 000.</source>
        <translation>Каждому переводу нужен номер пересмотра, например 000.</translation>
    </message>
    <message>
        <source>Write a date as year-month-day, such as 2024-02-06.</source>
        <translation>Запишите дату как год-месяц-день, например 2024-02-06.</translation>
    </message>
</context>
<context>
    <name>DictionaryDialogs</name>
    <message>
        <source>New Dictionary</source>
        <translation>Новый словарь</translation>
    </message>
    <message>
        <source>1998: ISO 13584-42:1998, with documents and catalogues</source>
        <translation>1998: ISO 13584-42:1998, с документами и каталогами</translation>
    </message>
    <message>
        <source>2012: IEC 61360-2:2012, with constraints and categories</source>
        <translation>2012: IEC 61360-2:2012, с ограничениями и категориями</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Словарь</translation>
    </message>
    <message>
        <source>&amp;Edition</source>
        <translation>&amp;Издание</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Название</translation>
    </message>
    <message>
        <source>&amp;Code</source>
        <translation>&amp;Код</translation>
    </message>
    <message>
        <source>For example: Cutting tools</source>
        <translation>Например: Режущий инструмент</translation>
    </message>
    <message>
        <source>For example: TOOLS</source>
        <translation>Например: TOOLS</translation>
    </message>
    <message>
        <source>Supplier: the organization that issues it</source>
        <translation>Поставщик: организация, выпускающая словарь</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Языки</translation>
    </message>
    <message>
        <source>Codes of new elements</source>
        <translation>Коды новых элементов</translation>
    </message>
    <message>
        <source>Give the dictionary a name.</source>
        <translation>Дайте словарю название.</translation>
    </message>
    <message>
        <source>A name has at most %1 characters.</source>
        <translation>Наибольшее число знаков в названии: %1.</translation>
    </message>
    <message>
        <source>The dictionary&apos;s code</source>
        <translation>Код словаря</translation>
    </message>
    <message>
        <source>Add Supplier</source>
        <translation>Добавление поставщика</translation>
    </message>
    <message>
        <source>The dictionary has a supplier with this code already.</source>
        <translation>В словаре уже есть поставщик с таким кодом.</translation>
    </message>
    <message>
        <source>Add supplier</source>
        <translation>Добавление поставщика</translation>
    </message>
    <message>
        <source>Codes of New Elements</source>
        <translation>Коды новых элементов</translation>
    </message>
    <message>
        <source>None: go on as the existing codes do</source>
        <translation>Нет: продолжать по образцу имеющихся кодов</translation>
    </message>
    <message>
        <source>Code pattern</source>
        <translation>Шаблон кода</translation>
    </message>
    <message>
        <source>&amp;Supplier&apos;s name</source>
        <translation>Название &amp;поставщика</translation>
    </message>
    <message>
        <source>Supplier&apos;s co&amp;de</source>
        <translation>К&amp;од поставщика</translation>
    </message>
    <message>
        <source>To&amp;wn</source>
        <translation>&amp;Город</translation>
    </message>
    <message>
        <source>By ISO 13584-26, or a short word for now</source>
        <translation>По ISO 13584-26 или пока короткое слово</translation>
    </message>
    <message>
        <source>Give the supplier&apos;s name.</source>
        <translation>Укажите название поставщика.</translation>
    </message>
    <message>
        <source>The supplier&apos;s code</source>
        <translation>Код поставщика</translation>
    </message>
    <message>
        <source>Give the supplier&apos;s town: the standard asks for an address.</source>
        <translation>Укажите город поставщика: стандарт требует адрес.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Не указано: %1.</translation>
    </message>
    <message>
        <source>%1 has at most %2 characters.</source>
        <translation>%1: число знаков — не более %2.</translation>
    </message>
    <message>
        <source>&amp;Pattern</source>
        <translation>&amp;Шаблон</translation>
    </message>
    <message>
        <source># is a digit of the counter; @ is C, P, T or D by kind.</source>
        <translation># — цифра счётчика; @ — C, P, T или D в зависимости от вида.</translation>
    </message>
    <message>
        <source>Next codes</source>
        <translation>Следующие коды</translation>
    </message>
    <message>
        <source>class %1, property %2</source>
        <translation>класс %1, свойство %2</translation>
    </message>
    <message>
        <source>W&amp;ritten in</source>
        <translation>Исходный &amp;язык</translation>
    </message>
    <message>
        <source>&amp;Also in</source>
        <translation>&amp;Другие языки</translation>
    </message>
    <message>
        <source>Only %1. Type a name to find it in the list.</source>
        <translation>Только %1. Введите название, чтобы найти язык в списке.</translation>
    </message>
</context>
<context>
    <name>DictionaryPage</name>
    <message>
        <source>%1 edition</source>
        <translation>издание %1 г.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln class(es)</source>
        <translation>
            <numerusform>%Ln класс</numerusform>
            <numerusform>%Ln класса</numerusform>
            <numerusform>%Ln классов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln property(ies)</source>
        <translation>
            <numerusform>%Ln свойство</numerusform>
            <numerusform>%Ln свойства</numerusform>
            <numerusform>%Ln свойств</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln деталь</numerusform>
            <numerusform>%Ln детали</numerusform>
            <numerusform>%Ln деталей</numerusform>
        </translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Расшифровка</translation>
    </message>
    <message>
        <source>deprecated</source>
        <translation>устарел</translation>
    </message>
    <message>
        <source>Subclasses</source>
        <translation>Подклассы</translation>
    </message>
    <message>
        <source>Subcategories</source>
        <translation>Подкатегории</translation>
    </message>
    <message>
        <source>Cases of it</source>
        <translation>Частные случаи</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>Применимо к классам</translation>
    </message>
    <message>
        <source>Imported by</source>
        <translation>Импортируется классами</translation>
    </message>
    <message>
        <source>Type of</source>
        <translation>Тип для</translation>
    </message>
    <message>
        <source>Condition of</source>
        <translation>Условие для</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Каталог</translation>
    </message>
    <message>
        <source>described in another dictionary</source>
        <translation>описан в другом словаре</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Идентификатор</translation>
    </message>
    <message>
        <source>Properties, besides those of its superclass</source>
        <translation>Свойства, кроме свойств суперкласса</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Свойства</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Деталь</translation>
    </message>
</context>
<context>
    <name>Doubts</name>
    <message>
        <source>The first is right</source>
        <translation>Верна первая</translation>
    </message>
    <message>
        <source>The second is right</source>
        <translation>Верна вторая</translation>
    </message>
    <message>
        <source>They are one cell</source>
        <translation>Это одна ячейка</translation>
    </message>
    <message>
        <source>Each line is a row</source>
        <translation>Каждая — отдельная строка таблицы</translation>
    </message>
    <message>
        <source>Read one sheet</source>
        <translation>Прочитать один лист</translation>
    </message>
    <message>
        <source>Read all that fit</source>
        <translation>Прочитать все подходящие</translation>
    </message>
    <message>
        <source>Read hidden rows</source>
        <translation>Прочитать скрытые строки</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Пропустить их</translation>
    </message>
    <message>
        <source>It is a sum: leave it out</source>
        <translation>Это итог: пропустить</translation>
    </message>
    <message>
        <source>Read it like the other rows</source>
        <translation>Прочитать, как остальные строки</translation>
    </message>
    <message>
        <source>It is a title: leave it out</source>
        <translation>Это заголовок: пропустить</translation>
    </message>
    <message>
        <source>Read it</source>
        <translation>Прочитать его</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Пропустить его</translation>
    </message>
    <message>
        <source>They are the same</source>
        <translation>Это одно и то же</translation>
    </message>
    <message>
        <source>They are different</source>
        <translation>Это разные значения</translation>
    </message>
    <message>
        <source>The same as above</source>
        <translation>То же, что выше</translation>
    </message>
    <message>
        <source>As it is written</source>
        <translation>Как написано</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Нет значения</translation>
    </message>
    <message>
        <source>What the cell shows</source>
        <translation>То, что показано в ячейке</translation>
    </message>
    <message>
        <source>A date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>It is right as it stands</source>
        <translation>Верно как есть</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Десятичная точка</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Десятичная запятая</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Дюймы</translation>
    </message>
    <message>
        <source>The unit of the column</source>
        <translation>Единица столбца</translation>
    </message>
    <message>
        <source>The unit given nearby</source>
        <translation>Единица, указанная рядом</translation>
    </message>
    <message>
        <source>The smaller unit</source>
        <translation>Меньшая единица</translation>
    </message>
    <message>
        <source>The larger unit</source>
        <translation>Более крупная единица</translation>
    </message>
    <message>
        <source>A temperature</source>
        <translation>Температура</translation>
    </message>
    <message>
        <source>A difference</source>
        <translation>Разность</translation>
    </message>
    <message>
        <source>Percent, as written</source>
        <translation>Число процентов</translation>
    </message>
    <message>
        <source>Divided by 100</source>
        <translation>Доля от единицы</translation>
    </message>
    <message>
        <source>The file does not say how its letters are encoded. It can be %1 or %2.</source>
        <translation>В файле не указана кодировка. Это может быть %1 или %2.</translation>
    </message>
    <message>
        <source>The quotation mark in cell %1 joins several lines into one cell, but they look like rows.</source>
        <translation>Кавычка в ячейке %1 объединяет несколько строк текста в одну ячейку, но они похожи на строки таблицы.</translation>
    </message>
    <message>
        <source>The headings of several sheets fit: %1.</source>
        <translation>Подходят заголовки нескольких листов: %1.</translation>
    </message>
    <message>
        <source>The row is hidden, so the author of the table may not have meant to include it.</source>
        <translation>Строка скрыта: возможно, автор таблицы не хотел её включать.</translation>
    </message>
    <message>
        <source>The row “%1” may hold sums of other rows.</source>
        <translation>Строка «%1», возможно, содержит итоги других строк.</translation>
    </message>
    <message>
        <source>The column is hidden, so the author of the table may not have meant to include it.</source>
        <translation>Столбец скрыт: возможно, автор таблицы не хотел его включать.</translation>
    </message>
    <message>
        <source>“%1” differs from “%2” only in letter case, spaces or dashes.</source>
        <translation>«%1» отличается от «%2» только регистром букв, пробелами или дефисами.</translation>
    </message>
    <message>
        <source>The mark %1 can mean “the same as above”.</source>
        <translation>Знак %1 может означать «то же, что выше».</translation>
    </message>
    <message>
        <source>“%1” can be a text, or mean that there is no value.</source>
        <translation>«%1» может быть текстом или означать, что значения нет.</translation>
    </message>
    <message>
        <source>“%1” looks like a date that the spreadsheet has made from something else, such as 3-4.</source>
        <translation>«%1» похоже на дату, в которую табличный редактор превратил что-то другое, например 3-4.</translation>
    </message>
    <message>
        <source>“%1” looks like a long number whose last digits the spreadsheet has lost.</source>
        <translation>«%1» похоже на длинное число, последние цифры которого табличный редактор потерял.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it can mean %2 or %3.</source>
        <translation>Запись «%1» неоднозначна: это может быть %2 или %3.</translation>
    </message>
    <message>
        <source>“%1” has no unit. The column is in %2, but a fraction usually means inches.</source>
        <translation>У значения «%1» нет единицы. Единица столбца — %2, но дробь обычно означает дюймы.</translation>
    </message>
    <message>
        <source>“%1” has no unit of its own, and the table says “%2” nearby.</source>
        <translation>У значения «%1» нет своей единицы, а рядом в таблице указано «%2».</translation>
    </message>
    <message>
        <source>“%1” can be a temperature or a difference of temperatures, which convert differently to %2.</source>
        <translation>«%1» может быть температурой или разностью температур, а они пересчитываются в %2 по-разному.</translation>
    </message>
    <message>
        <source>“%1” is a percentage, but the property has no unit.</source>
        <translation>«%1» — значение в процентах, но у свойства нет единицы.</translation>
    </message>
    <message>
        <source>Work out the value</source>
        <translation>Пересчитать значение</translation>
    </message>
    <message>
        <source>The row “%1” may be a title or a note.</source>
        <translation>Строка «%1» может быть заголовком или примечанием.</translation>
    </message>
    <message>
        <source>“%1” can stand for two units: %2.</source>
        <translation>«%1» может означать две единицы: %2.</translation>
    </message>
    <message>
        <source>“%1” may have to be multiplied or divided, as the table says “%2”.</source>
        <translation>Возможно, «%1» нужно умножить или разделить, так как в таблице указано «%2».</translation>
    </message>
</context>
<context>
    <name>Draft</name>
    <message>
        <source>Cannot open %1: %2</source>
        <translation>Не удаётся открыть %1: %2</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Недостаточно памяти.</translation>
    </message>
    <message>
        <source>Its baseline, %1, is missing.</source>
        <translation>Его базовый выпуск %1 отсутствует.</translation>
    </message>
    <message>
        <source>%1 lies beside it, but there is no record that this is its baseline.</source>
        <translation>Рядом лежит %1, но нет записи о том, что это его базовый выпуск.</translation>
    </message>
    <message>
        <source>It was changed or damaged since it was kept.</source>
        <translation>Он изменён или повреждён после того, как был сохранён.</translation>
    </message>
    <message>
        <source>Its baseline, %1, cannot be used. %2</source>
        <translation>Его базовый выпуск %1 нельзя использовать. %2</translation>
    </message>
    <message>
        <source>%1 is of another dictionary: the two have no element in common.</source>
        <translation>%1 относится к другому словарю: у них нет общих элементов.</translation>
    </message>
    <message>
        <source>Cannot save %1: a draft is saved as Part 21, and never over a file of another format. Give it a name that ends in .p21, or export it.</source>
        <translation>Не удаётся сохранить %1: черновик сохраняется в Part 21 и никогда не заменяет файл другого формата. Дайте ему имя, оканчивающееся на .p21, или экспортируйте его.</translation>
    </message>
    <message>
        <source>Cannot save %1 until a baseline is chosen. %2</source>
        <translation>Нельзя сохранить %1, пока не выбран базовый выпуск. %2</translation>
    </message>
    <message>
        <source>Cannot save %1: that is the draft&apos;s baseline.</source>
        <translation>Нельзя сохранить %1: это базовый выпуск черновика.</translation>
    </message>
    <message>
        <source>The file has higher numbers than its last release (kept as %1), and this program did not give them. So it may be a draft of that release, as after a merge, or itself a later release.</source>
        <translation>После выпуска %1 файл получил извне более высокие номера. Поэтому он может быть черновиком на основе этого выпуска, как после объединения, или сам быть более поздним выпуском.</translation>
    </message>
    <message>
        <source>Nothing was released. %1</source>
        <translation>Ничего не выпущено. %1</translation>
    </message>
</context>
<context>
    <name>DraftMerge</name>
    <message>
        <source>Cannot merge %1: %2</source>
        <translation>Не удаётся объединить с %1: %2</translation>
    </message>
    <message>
        <source>Line %1 has to be repaired first. %2</source>
        <translation>Сначала нужно исправить строку %1. %2</translation>
    </message>
    <message>
        <source>It is in the %1 edition, and the draft in that of %2.</source>
        <translation>Файл относится к изданию %1 г., а черновик — к изданию %2 г.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>строка %1: %2</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>и ещё %1</translation>
    </message>
    <message>
        <source>Instances outside the dictionary&apos;s model</source>
        <translation>Экземпляры вне модели словаря</translation>
    </message>
    <message>
        <source>It is another dictionary than the base: the two have no class in common.</source>
        <translation>Это не тот словарь, что в основе: у них нет общих классов.</translation>
    </message>
</context>
<context>
    <name>DraftRecord</name>
    <message>
        <source>Line %1: %2.</source>
        <translation>Строка %1: %2.</translation>
    </message>
    <message>
        <source>It has no format number.</source>
        <translation>В файле нет номера формата.</translation>
    </message>
    <message>
        <source>It was written by a later release of this program.</source>
        <translation>Файл записан более поздней версией программы.</translation>
    </message>
    <message>
        <source>Its settings, %1, cannot be read. %2</source>
        <translation>Не удаётся прочитать его настройки %1. %2</translation>
    </message>
</context>
<context>
    <name>DraftUpdate</name>
    <message>
        <source>changes to the dictionary&apos;s own identification</source>
        <translation>изменения идентификации самого словаря</translation>
    </message>
    <message>
        <source>changes to elements that cannot be edited</source>
        <translation>изменения элементов, которые нельзя редактировать</translation>
    </message>
    <message>
        <source>what the 1998 edition has no place for</source>
        <translation>то, чему нет места в издании 1998 г.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>New %1</source>
        <translation>Новый элемент: %1</translation>
    </message>
    <message>
        <source>changes to what a sheet holds only in part</source>
        <translation>изменения того, что лист содержит лишь частично</translation>
    </message>
    <message>
        <source>superclasses that would put a class below itself</source>
        <translation>суперклассы, из-за которых класс оказался бы ниже самого себя</translation>
    </message>
    <message>
        <source>values whose code is in their list twice</source>
        <translation>значения, код которых дважды встречается в списке</translation>
    </message>
    <message>
        <source>New value %1</source>
        <translation>Новое значение %1</translation>
    </message>
    <message>
        <source>Removed value %1</source>
        <translation>Удалённое значение %1</translation>
    </message>
    <message>
        <source>Order of values</source>
        <translation>Порядок значений</translation>
    </message>
    <message>
        <source>Details of the value list</source>
        <translation>Сведения о списке значений</translation>
    </message>
    <message>
        <source>Value %1: %2</source>
        <translation>Значение %1: %2</translation>
    </message>
    <message>
        <source>Value %1</source>
        <translation>Значение %1</translation>
    </message>
    <message>
        <source>Details of value %1</source>
        <translation>Сведения о значении %1</translation>
    </message>
</context>
<context>
    <name>Editions</name>
    <message>
        <source>elements whose parameters are out of step, as far as they can be read</source>
        <translation>элементы со сбитым порядком параметров — насколько их удалось прочитать</translation>
    </message>
    <message>
        <source>descriptions of functional models</source>
        <translation>описания функциональных моделей</translation>
    </message>
    <message>
        <source>descriptions of documents; figures keep the names of their files</source>
        <translation>описания документов; у рисунков остаются имена файлов</translation>
    </message>
    <message>
        <source>catalogues, now parts that stand alone, without keys or numbers</source>
        <translation>каталоги — теперь отдельные детали без ключей и номеров</translation>
    </message>
    <message>
        <source>markup of symbols, which is SGML in 1998 and MathML in 2012</source>
        <translation>разметка символов: SGML в издании 1998 г. и MathML в издании 2012 г.</translation>
    </message>
    <message>
        <source>the dictionary&apos;s name, conformance class and list of contents</source>
        <translation>название словаря, класс соответствия и список содержимого</translation>
    </message>
    <message>
        <source>a-posteriori case-of mappings</source>
        <translation>апостериорные сопоставления по условному соотношению</translation>
    </message>
    <message>
        <source>the language, taken to be English</source>
        <translation>язык — принят английский</translation>
    </message>
    <message>
        <source>plain texts, now translated ones</source>
        <translation>простые тексты — теперь переводимые</translation>
    </message>
    <message>
        <source>figures, now each the content of a new document</source>
        <translation>рисунки — теперь каждый служит содержимым нового документа</translation>
    </message>
    <message>
        <source>the dictionary&apos;s name</source>
        <translation>название словаря</translation>
    </message>
    <message>
        <source>values that this program only keeps, such as placements</source>
        <translation>значения, которые программа только хранит, например размещения</translation>
    </message>
    <message>
        <source>definitions, status, identifiers and deprecation of listed values</source>
        <translation>определения, статус, идентификаторы и отметки об устаревании значений из списков</translation>
    </message>
    <message>
        <source>definitions and icons of value lists</source>
        <translation>определения и значки списков значений</translation>
    </message>
    <message>
        <source>status and translation records</source>
        <translation>статус и записи о переводе</translation>
    </message>
    <message>
        <source>marks of deprecation</source>
        <translation>отметки об устаревании</translation>
    </message>
    <message>
        <source>types of any number, now reals</source>
        <translation>типы «любое число» — теперь действительные</translation>
    </message>
    <message>
        <source>types of representations and programs, now strings</source>
        <translation>типы представлений и программ — теперь строки</translation>
    </message>
    <message>
        <source>types that the 1998 edition lacks, now plain strings or numbers</source>
        <translation>типы, которых нет в издании 1998 г., — теперь простые строки или числа</translation>
    </message>
    <message>
        <source>value formats</source>
        <translation>форматы значений</translation>
    </message>
    <message>
        <source>unit identifiers and alternative units</source>
        <translation>идентификаторы единиц и альтернативные единицы</translation>
    </message>
    <message>
        <source>constraints</source>
        <translation>ограничения</translation>
    </message>
    <message>
        <source>links to source documents, now their names</source>
        <translation>ссылки на исходные документы — теперь их имена</translation>
    </message>
    <message>
        <source>translations of the names of source documents</source>
        <translation>переводы имён исходных документов</translation>
    </message>
    <message>
        <source>figures and icons that are not documents</source>
        <translation>рисунки и значки, не являющиеся документами</translation>
    </message>
    <message>
        <source>feature classes, now item classes whose instances cannot be shared</source>
        <translation>классы особенностей — теперь классы элементов без совместного использования экземпляров</translation>
    </message>
    <message>
        <source>component and material classes, now item classes</source>
        <translation>классы компонентов и материалов — теперь классы элементов</translation>
    </message>
    <message>
        <source>the lists of a class&apos;s documents</source>
        <translation>списки документов класса</translation>
    </message>
    <message>
        <source>categorization classes, now item classes below their first category</source>
        <translation>классы категоризации — теперь классы элементов под своей первой категорией</translation>
    </message>
    <message>
        <source>classes whose instances cannot be shared, now feature classes</source>
        <translation>классы без совместного использования экземпляров — теперь классы особенностей</translation>
    </message>
    <message>
        <source>keywords</source>
        <translation>ключевые слова</translation>
    </message>
    <message>
        <source>further parent categories</source>
        <translation>остальные родительские категории</translation>
    </message>
    <message>
        <source>hierarchical positions</source>
        <translation>иерархические положения</translation>
    </message>
    <message>
        <source>class values that are not codes</source>
        <translation>значения класса, не являющиеся кодами</translation>
    </message>
    <message>
        <source>dates, now spelt YYYY-MM-DD</source>
        <translation>даты — теперь в виде ГГГГ-ММ-ДД</translation>
    </message>
    <message>
        <source>language codes</source>
        <translation>коды языков</translation>
    </message>
    <message>
        <source>lists of allowed values that are not codes with meanings</source>
        <translation>списки допустимых значений, не являющихся кодами с расшифровкой</translation>
    </message>
    <message>
        <source>lists of allowed values, now value lists</source>
        <translation>списки допустимых значений, теперь списки значений</translation>
    </message>
</context>
<context>
    <name>ElementHtml</name>
    <message>
        <source>was %1</source>
        <translation>был %1</translation>
    </message>
    <message>
        <source>has %1</source>
        <translation>указан %1</translation>
    </message>
    <message>
        <source>needs %1</source>
        <translation>нужен %1</translation>
    </message>
    <message>
        <source>Because of %1</source>
        <translation>Причина: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln further row(s) not shown; an exported report has every change.</source>
        <translation>
            <numerusform>Не показана ещё %Ln строка; все изменения есть в экспортированном отчёте.</numerusform>
            <numerusform>Не показаны ещё %Ln строки; все изменения есть в экспортированном отчёте.</numerusform>
            <numerusform>Не показано ещё %Ln строк; все изменения есть в экспортированном отчёте.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unchanged row(s) not shown.</source>
        <translation>
            <numerusform>Не показана %Ln строка без изменений.</numerusform>
            <numerusform>Не показаны %Ln строки без изменений.</numerusform>
            <numerusform>Не показано %Ln строк без изменений.</numerusform>
        </translation>
    </message>
    <message>
        <source>The difference is not in this language.</source>
        <translation>Различие — не на этом языке.</translation>
    </message>
    <message>
        <source>The difference is in a detail that these words leave out.</source>
        <translation>Различие — в подробности, которая здесь не отражена.</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Было</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Стало</translation>
    </message>
</context>
<context>
    <name>ElementMerge</name>
    <message>
        <source>(removed)</source>
        <translation>(удалено)</translation>
    </message>
    <message>
        <source>order</source>
        <translation>порядок</translation>
    </message>
    <message>
        <source>source of the list</source>
        <translation>источник списка</translation>
    </message>
    <message>
        <source>terms of the list</source>
        <translation>термины списка</translation>
    </message>
    <message>
        <source>definition of the list</source>
        <translation>определение списка</translation>
    </message>
    <message>
        <source>icon of the list</source>
        <translation>значок списка</translation>
    </message>
    <message>
        <source>designation</source>
        <translation>обозначение</translation>
    </message>
    <message>
        <source>library or dictionary</source>
        <translation>библиотека или словарь</translation>
    </message>
    <message>
        <source>in standard format</source>
        <translation>в стандартном формате</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>полный</translation>
    </message>
    <message>
        <source>dictionary that it updates</source>
        <translation>обновляемый словарь</translation>
    </message>
    <message>
        <source>update agreement</source>
        <translation>соглашение об обновлении</translation>
    </message>
    <message>
        <source>responsible supplier</source>
        <translation>ответственный поставщик</translation>
    </message>
    <message>
        <source>conformance</source>
        <translation>соответствие</translation>
    </message>
    <message>
        <source>referenced dictionary</source>
        <translation>ссылочный словарь</translation>
    </message>
    <message>
        <source>mapping</source>
        <translation>сопоставление</translation>
    </message>
</context>
<context>
    <name>Encoder</name>
    <message>
        <source>The dictionary has content that its edition cannot express.</source>
        <translation>В словаре есть содержимое, которое нельзя выразить в его издании.</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>errors against a rule of this edition, “%1” [%2]</source>
        <translation>нарушения правила этого издания: «%1» [%2]</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>There is no such file.</source>
        <translation>Такого файла нет.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Это папка.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MB.</source>
        <translation>Размер превышает предел в %1 МБ.</translation>
    </message>
    <message>
        <source>Cannot save %1: %2</source>
        <translation>Не удаётся сохранить %1: %2</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Недостаточно памяти.</translation>
    </message>
    <message>
        <source>That name is kept for the baseline or the record of a draft. Choose another.</source>
        <translation>Это имя отведено для базового выпуска или файла настроек черновика. Выберите другое.</translation>
    </message>
    <message>
        <source>%1 is cut short: it ends without END-ISO-10303-21, so a part of the dictionary may be missing.</source>
        <translation>Файл %1 обрезан: он заканчивается без END-ISO-10303-21, поэтому часть словаря может отсутствовать.</translation>
    </message>
</context>
<context>
    <name>FixMenu</name>
    <message>
        <source>%1 (all %2 in the file)</source>
        <translation>%1 (все в файле: %2)</translation>
    </message>
    <message>
        <source>%1 (the %2 shown)</source>
        <translation>%1 (показанные: %2)</translation>
    </message>
</context>
<context>
    <name>Forecast</name>
    <message numerus="yes">
        <source>This also deletes %Ln element(s):</source>
        <translation>
            <numerusform>Будет также удалён %Ln элемент:</numerusform>
            <numerusform>Будут также удалены %Ln элемента:</numerusform>
            <numerusform>Будет также удалено %Ln элементов:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It causes %Ln new error(s):</source>
        <translation>
            <numerusform>Появится %Ln новая ошибка:</numerusform>
            <numerusform>Появятся %Ln новые ошибки:</numerusform>
            <numerusform>Появится %Ln новых ошибок:</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>It raises the version of %Ln element(s):</source>
        <translation>
            <numerusform>Повысится версия у %Ln элемента:</numerusform>
            <numerusform>Повысится версия у %Ln элементов:</numerusform>
            <numerusform>Повысится версия у %Ln элементов:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It raises the revision of %Ln element(s):</source>
        <translation>
            <numerusform>Повысится пересмотр у %Ln элемента:</numerusform>
            <numerusform>Повысится пересмотр у %Ln элементов:</numerusform>
            <numerusform>Повысится пересмотр у %Ln элементов:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It changes %Ln other element(s):</source>
        <translation>
            <numerusform>Изменится ещё %Ln элемент:</numerusform>
            <numerusform>Изменятся ещё %Ln элемента:</numerusform>
            <numerusform>Изменится ещё %Ln элементов:</numerusform>
        </translation>
    </message>
    <message>
        <source>The standard forbids this for released elements, so you will be asked to unlock them.</source>
        <translation>Для выпущенных элементов стандарт это запрещает, поэтому будет предложено их разблокировать.</translation>
    </message>
    <message>
        <source>%1 (catalogue)</source>
        <translation>%1 (каталог)</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>и ещё %L1</translation>
    </message>
</context>
<context>
    <name>Format</name>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>Part 21 files</source>
        <translation>Файлы Part 21</translation>
    </message>
    <message>
        <source>Dictionaries</source>
        <translation>Словари</translation>
    </message>
    <message>
        <source>OntoML and ECLASS files</source>
        <translation>Файлы OntoML и ECLASS</translation>
    </message>
    <message>
        <source>&amp;OntoML…</source>
        <translation>&amp;OntoML…</translation>
    </message>
    <message>
        <source>Parcel workbooks and sheets</source>
        <translation>Книги и листы Parcel</translation>
    </message>
    <message>
        <source>Parcel &amp;Workbook…</source>
        <translation>&amp;Книга Parcel…</translation>
    </message>
</context>
<context>
    <name>GenerateDialog</name>
    <message>
        <source>Generate Parts</source>
        <translation>Генерация деталей</translation>
    </message>
    <message>
        <source>Makes a part for each combination. Give several values as “5; 6; 8”, or as “10..50 step 5”. In a text, a column&apos;s symbol or name in braces stands for its value, as in “HS-{d}x{l}”, and {#} counts.</source>
        <translation>Создаёт по детали на каждое сочетание. Несколько значений задаются как «5; 6; 8» или «10..50 шаг 5». В тексте символ или имя столбца в фигурных скобках заменяется его значением, например «HS-{d}x{l}», а {#} — это счётчик.</translation>
    </message>
    <message>
        <source>no key</source>
        <translation>без ключа</translation>
    </message>
    <message numerus="yes">
        <source>%Ln combination(s), from “%1” to “%2”</source>
        <translation>
            <numerusform>%Ln сочетание, от «%1» до «%2»</numerusform>
            <numerusform>%Ln сочетания, от «%1» до «%2»</numerusform>
            <numerusform>%Ln сочетаний, от «%1» до «%2»</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (key)</source>
        <translation>%1 (ключ)</translation>
    </message>
    <message>
        <source>All Values</source>
        <translation>Все значения</translation>
    </message>
</context>
<context>
    <name>Html</name>
    <message>
        <source>en</source>
        <comment>the tag of the language of this translation</comment>
        <translation>ru</translation>
    </message>
</context>
<context>
    <name>ImportPlanner</name>
    <message>
        <source>The table is empty.</source>
        <translation>Таблица пуста.</translation>
    </message>
    <message>
        <source>No column of the table is named after a property of “%1”.</source>
        <translation>Ни один столбец таблицы не назван по свойству класса «%1».</translation>
    </message>
    <message>
        <source>Row %1, column %2 (%3): %4</source>
        <translation>Строка %1, столбец %2 (%3): %4</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put a cell in quotation marks if it holds the separator.</source>
        <translation>В строке больше ячеек, чем в заголовке. Заключите в кавычки ячейку, содержащую разделитель.</translation>
    </message>
    <message>
        <source>The key is missing: “%1” identifies the part, and needs a value.</source>
        <translation>Нет ключа: свойство «%1» идентифицирует деталь, и ему нужно значение.</translation>
    </message>
    <message>
        <source>It holds headings or units.</source>
        <translation>В ней заголовки или единицы.</translation>
    </message>
    <message>
        <source>It is a title or a note.</source>
        <translation>Это заголовок или примечание.</translation>
    </message>
    <message>
        <source>It holds sums.</source>
        <translation>В ней итоги.</translation>
    </message>
    <message>
        <source>“%1” is not among the chosen values of “%2”.</source>
        <translation>«%1» не входит в выбранные значения столбца «%2».</translation>
    </message>
    <message>
        <source>It is hidden.</source>
        <translation>Она скрыта.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) end before the last column. Values for which they have no cell stay as they are. Check that no cell is missing further left.</source>
        <translation>
            <numerusform>%Ln строка заканчивается раньше последнего столбца. Значения, для которых нет ячейки, не меняются. Проверьте, не пропущена ли ячейка левее.</numerusform>
            <numerusform>%Ln строки заканчиваются раньше последнего столбца. Значения, для которых нет ячейки, не меняются. Проверьте, не пропущена ли ячейка левее.</numerusform>
            <numerusform>%Ln строк заканчиваются раньше последнего столбца. Значения, для которых нет ячейки, не меняются. Проверьте, не пропущена ли ячейка левее.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 The row was imported like the others.</source>
        <translation>%1 Она прочитана как деталь.</translation>
    </message>
    <message>
        <source>%1 It was read as “%2”.</source>
        <translation>%1 Значение прочитано как «%2».</translation>
    </message>
</context>
<context>
    <name>ImportTarget</name>
    <message>
        <source>Column %1 holds the same property, and gives %2 where this one gives %3.</source>
        <translation>Столбец %1 содержит то же свойство, но в нём указано %2, а в этом — %3.</translation>
    </message>
</context>
<context>
    <name>InstanceCheck</name>
    <message>
        <source>“%1” is only a general term; the file has to use one of its subtypes.</source>
        <translation>«%1» — лишь обобщение; в файле должен использоваться один из подтипов.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %n parameter(s); the %2 edition has %3.</source>
        <translation>
            <numerusform>У «%1» %n параметр, а в издании %2 г. их %3.</numerusform>
            <numerusform>У «%1» %n параметра, а в издании %2 г. их %3.</numerusform>
            <numerusform>У «%1» %n параметров, а в издании %2 г. их %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” has an extra *, as files had before Cor. 1 of ISO 13584-42.</source>
        <translation>У «%1» лишняя *, как в файлах до поправки Cor. 1 к ISO 13584-42.</translation>
    </message>
    <message>
        <source>The %1 edition has no entity %2. It is kept as it is.</source>
        <translation>В издании %1 г. нет сущности %2. Она хранится как есть.</translation>
    </message>
    <message>
        <source>The parts of a complex instance have to stand in alphabetical order, each once.</source>
        <translation>Части сложного экземпляра должны стоять в алфавитном порядке и не повторяться.</translation>
    </message>
    <message>
        <source>A complex instance has to list every supertype of its parts.</source>
        <translation>В сложном экземпляре должны быть перечислены все супертипы его частей.</translation>
    </message>
    <message>
        <source>The parts of this complex instance do not belong together.</source>
        <translation>Части этого сложного экземпляра несовместимы.</translation>
    </message>
    <message>
        <source>This complex instance has an abstract part without a subtype of it.</source>
        <translation>В этом сложном экземпляре есть абстрактная часть без её подтипа.</translation>
    </message>
    <message numerus="yes">
        <source>The part “%1” has %n parameter(s); it needs %2.</source>
        <translation>
            <numerusform>У части «%1» %n параметр, а нужно %2.</numerusform>
            <numerusform>У части «%1» %n параметра, а нужно %2.</numerusform>
            <numerusform>У части «%1» %n параметров, а нужно %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 follows from other values, and has to be written as *.</source>
        <translation>%1 следует из других значений и должен записываться как *.</translation>
    </message>
    <message>
        <source>%1 is $, and is read as empty; it should be ().</source>
        <translation>%1 равен $ и читается как пустой; следует писать ().</translation>
    </message>
    <message>
        <source>%1 is missing; it has to be given.</source>
        <translation>%1 отсутствует, но обязателен.</translation>
    </message>
    <message>
        <source>%1 is *, but does not follow from other values.</source>
        <translation>%1 равен *, но не следует из других значений.</translation>
    </message>
    <message>
        <source>%1 has a gap, where a value has to be given.</source>
        <translation>%1 содержит пропуск там, где должно быть значение.</translation>
    </message>
    <message>
        <source>%1 names its type, which it should not.</source>
        <translation>%1 называет свой тип, хотя не должен.</translation>
    </message>
    <message numerus="yes">
        <source>%1, %2, has %n character(s); it needs exactly %3, as in 2024-02-06.</source>
        <translation>
            <numerusform>%1 (%2) содержит %n знак, а нужно ровно %3, например 2024-02-06.</numerusform>
            <numerusform>%1 (%2) содержит %n знака, а нужно ровно %3, например 2024-02-06.</numerusform>
            <numerusform>%1 (%2) содержит %n знаков, а нужно ровно %3, например 2024-02-06.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is %2; it has to be one of %3.</source>
        <translation>%1 равен %2; допустимы: %3.</translation>
    </message>
    <message>
        <source>%1 is %2, which is beyond the range of numbers.</source>
        <translation>%1 равен %2, что выходит за диапазон чисел.</translation>
    </message>
    <message>
        <source>%1 is a real number, and should have a decimal point: %2.</source>
        <translation>%1 — действительное число, и в нём должна быть десятичная точка: %2.</translation>
    </message>
    <message>
        <source>%1 refers to “%2”; it has to be %3.</source>
        <translation>%1 ссылается на «%2», а требуется %3.</translation>
    </message>
    <message>
        <source>%1 does not name its type; it should be written as %2(…).</source>
        <translation>%1 не называет свой тип; следует писать %2(…).</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n item(s); it needs at least %2.</source>
        <translation>
            <numerusform>%1 содержит %n член, а нужно не менее %2.</numerusform>
            <numerusform>%1 содержит %n члена, а нужно не менее %2.</numerusform>
            <numerusform>%1 содержит %n членов, а нужно не менее %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n item(s); the limit is %2.</source>
        <translation>
            <numerusform>%1 содержит %n член при пределе %2.</numerusform>
            <numerusform>%1 содержит %n члена при пределе %2.</numerusform>
            <numerusform>%1 содержит %n членов при пределе %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has %2 more than once.</source>
        <translation>%1 содержит %2 несколько раз.</translation>
    </message>
    <message>
        <source>%1 refers to #%2, which is not in the file.</source>
        <translation>%1 ссылается на #%2, которого нет в файле.</translation>
    </message>
    <message>
        <source>%1 is %2; it has to be %3.</source>
        <translation>%1 равен %2, а требуется %3.</translation>
    </message>
    <message>
        <source>A parameter</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>“%1” of “%2”</source>
        <translation>Атрибут «%1» сущности «%2»</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>целое число</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>число</translation>
    </message>
    <message>
        <source>a text in apostrophes</source>
        <translation>текст в апострофах</translation>
    </message>
    <message>
        <source>.T. or .F.</source>
        <translation>.T. или .F.</translation>
    </message>
    <message>
        <source>a list in brackets</source>
        <translation>список в скобках</translation>
    </message>
    <message>
        <source>” or “</source>
        <translation>» или «</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Столбец %1: %2</translation>
    </message>
    <message>
        <source>The file calls its schema “%1”. It is read as the %2 edition, whose schema is %3.</source>
        <translation>В файле схема названа «%1». Он читается как издание %2 г., схема которого — %3.</translation>
    </message>
    <message>
        <source>This “%1” belongs to no “%2”; it has to belong to one.</source>
        <translation>Этот экземпляр «%1» не принадлежит ни одному «%2», а должен принадлежать одному.</translation>
    </message>
    <message numerus="yes">
        <source>This “%1” has %n instances of “%2”; it may have only one.</source>
        <translation>
            <numerusform>У этого «%1» %n экземпляр «%2»; допускается только один.</numerusform>
            <numerusform>У этого «%1» %n экземпляра «%2»; допускается только один.</numerusform>
            <numerusform>У этого «%1» %n экземпляров «%2»; допускается только один.</numerusform>
        </translation>
    </message>
    <message>
        <source>This “%1” contains itself, or is nested deeper than the limit of %2.</source>
        <translation>Этот экземпляр «%1» содержит сам себя или вложен глубже предела (%2).</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
</context>
<context>
    <name>KeyMatcher</name>
    <message>
        <source>“%1” has no parts yet. Choose its key: the properties that tell one part from another.</source>
        <translation>У класса «%1» ещё нет деталей. Выберите ключ — свойства, отличающие одну деталь от другой.</translation>
    </message>
    <message>
        <source>The table has no column for “%1” (%2), which identifies the parts.</source>
        <translation>В таблице нет столбца для свойства «%1» (%2), которое идентифицирует детали.</translation>
    </message>
    <message>
        <source>That key does not tell the parts apart: parts %1 and %2 agree in it.</source>
        <translation>Этот ключ не различает детали: у деталей %1 и %2 он совпадает.</translation>
    </message>
    <message>
        <source>No part has the order number “%1”, and a new one needs its key.</source>
        <translation>Детали с номером для заказа «%1» нет, а для новой нужен ключ.</translation>
    </message>
    <message>
        <source>The key is repeated: row %1 has the same (%2).</source>
        <translation>Ключ повторяется: такой же в строке %1 (%2).</translation>
    </message>
    <message>
        <source>The catalogue has “%1”. Has the spreadsheet dropped its leading zeros?</source>
        <translation>В каталоге есть «%1». Не отбросил ли табличный редактор ведущие нули?</translation>
    </message>
</context>
<context>
    <name>LoadedFile</name>
    <message>
        <source>It is an ISO 10303-21 file (schema %1), but holds no dictionary.</source>
        <translation>Это файл ISO 10303-21 (схема %1), но словаря в нём нет.</translation>
    </message>
    <message>
        <source>It is a building model (schema %1), not a dictionary.</source>
        <translation>Это модель здания (схема %1), а не словарь.</translation>
    </message>
    <message>
        <source>It is a CAD model (schema %1), not a dictionary.</source>
        <translation>Это модель САПР (схема %1), а не словарь.</translation>
    </message>
</context>
<context>
    <name>Losses</name>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>%1, as in %2</source>
        <translation>%1, например: %2</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Пропущено</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Изменено</translation>
    </message>
    <message>
        <source>Placeholder</source>
        <translation>Подставлено</translation>
    </message>
    <message>
        <source>Faulty, and kept</source>
        <translation>С ошибкой, сохранено</translation>
    </message>
</context>
<context>
    <name>Maker</name>
    <message>
        <source>A pattern has letters, digits or _, and one run of # for the number, as in TOOL@###.</source>
        <translation>Шаблон состоит из букв, цифр или _ и одной группы знаков # для номера, например TOOL@###.</translation>
    </message>
    <message>
        <source>A code has at most %1 characters.</source>
        <translation>Наибольшее число знаков в коде: %1.</translation>
    </message>
</context>
<context>
    <name>Marks</name>
    <message>
        <source>Error</source>
        <translation>Ошибка</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Предупреждение</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Замечание</translation>
    </message>
    <message>
        <source>R</source>
        <comment>needs a new revision</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>V</source>
        <comment>needs a new version</comment>
        <translation>V</translation>
    </message>
    <message>
        <source>X</source>
        <comment>forbidden change</comment>
        <translation>X</translation>
    </message>
    <message>
        <source>Changed: gets a new revision</source>
        <translation>Изменён: получает новый пересмотр</translation>
    </message>
    <message>
        <source>Changed: gets a new version</source>
        <translation>Изменён: получает новую версию</translation>
    </message>
    <message>
        <source>Changed in a way that a released element may not be</source>
        <translation>Изменён так, как нельзя менять выпущенный элемент</translation>
    </message>
    <message>
        <source>new</source>
        <comment>not in the baseline</comment>
        <translation>нов.</translation>
    </message>
    <message>
        <source>New: not released yet, so it may change freely</source>
        <translation>Новый: ещё не выпущен, поэтому его можно свободно менять</translation>
    </message>
    <message>
        <source>Removed since the release</source>
        <translation>Удалён после выпуска</translation>
    </message>
    <message>
        <source>Strict</source>
        <translation>Строгая</translation>
    </message>
    <message>
        <source>Narrow</source>
        <translation>Узкая</translation>
    </message>
    <message>
        <source>As the standard says: a class gets a version for every property or type that is visible in it.</source>
        <translation>По стандарту: класс получает версию из-за любого видимого в нём свойства или типа.</translation>
    </message>
    <message>
        <source>A class gets a version only for the properties and types that apply to it.</source>
        <translation>Класс получает версию только из-за применимых к нему свойств и типов.</translation>
    </message>
    <message>
        <source>v%1</source>
        <translation>v%1</translation>
    </message>
    <message>
        <source>r%1</source>
        <translation>r%1</translation>
    </message>
    <message>
        <source>(new)</source>
        <translation>(новый)</translation>
    </message>
    <message>
        <source>(removed)</source>
        <translation>(удалено)</translation>
    </message>
    <message>
        <source>(forbidden)</source>
        <translation>(запрещено)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>Merge</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>MergeStart</name>
    <message>
        <source>Browse…</source>
        <translation>Обзор…</translation>
    </message>
    <message>
        <source>Merge Another Draft</source>
        <translation>Объединение с другим черновиком</translation>
    </message>
    <message>
        <source>What another group has changed in its copy is brought into “%1”. Their file stays as it is.</source>
        <translation>Изменения, сделанные другой группой в своей копии, переносятся в «%1». Их файл не меняется.</translation>
    </message>
    <message>
        <source>&amp;Their draft</source>
        <translation>&amp;Их черновик</translation>
    </message>
    <message>
        <source>Both started &amp;from</source>
        <translation>Общая &amp;основа</translation>
    </message>
    <message>
        <source>The baseline: %1</source>
        <translation>Базовый выпуск: %1</translation>
    </message>
    <message>
        <source>The file that both groups were given</source>
        <translation>Файл, который получили обе группы</translation>
    </message>
    <message>
        <source>Choose their draft.</source>
        <translation>Выберите их черновик.</translation>
    </message>
    <message>
        <source>Choose the file that both drafts started from.</source>
        <translation>Выберите файл, с которого начинались оба черновика.</translation>
    </message>
    <message>
        <source>There is no file “%1”.</source>
        <translation>Файла «%1» нет.</translation>
    </message>
    <message>
        <source>Reading the drafts…</source>
        <translation>Чтение черновиков…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Импорт</translation>
    </message>
    <message>
        <source>“%1” was imported.</source>
        <translation>Файл «%1» импортирован.</translation>
    </message>
</context>
<context>
    <name>NumberReader</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» — не число.</translation>
    </message>
    <message>
        <source>“%1” cannot be read. %2</source>
        <translation>Не удаётся прочитать «%1». %2</translation>
    </message>
    <message>
        <source>“%1” is too large.</source>
        <translation>«%1» — слишком большое значение.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>«%1» — не целое число.</translation>
    </message>
    <message>
        <source>“%1” is %2 %3, which is not a whole number.</source>
        <translation>«%1» — это %2 %3, то есть не целое число.</translation>
    </message>
</context>
<context>
    <name>Ontoml</name>
    <message>
        <source>Line %1: the %2 “%3” is no IRDI, such as %4.</source>
        <translation>Строка %1: %2 «%3» — не IRDI; пример IRDI: %4.</translation>
    </message>
    <message>
        <source>suppliers of elements, now those of their definition classes</source>
        <translation>поставщики элементов — теперь поставщики их классов определения</translation>
    </message>
    <message>
        <source>definition classes that the file does not tell</source>
        <translation>классы определения, не указанные в файле</translation>
    </message>
    <message>
        <source>codes that an IRDI cannot hold, respelt for other programs</source>
        <translation>коды, недопустимые в IRDI, — переписаны для других программ</translation>
    </message>
    <message>
        <source>%1, now %2</source>
        <translation>%1, теперь %2</translation>
    </message>
    <message>
        <source>versions that are no number of up to 9 digits</source>
        <translation>версии, не являющиеся числом длиной до 9 цифр</translation>
    </message>
    <message>
        <source>suppliers of elements</source>
        <translation>поставщики элементов</translation>
    </message>
    <message>
        <source>enumerated values, taken from the codes of their meanings</source>
        <translation>перечисляемые значения — взяты из кодов их расшифровок</translation>
    </message>
    <message>
        <source>enumerated values that are repeated or unreadable, with their meanings</source>
        <translation>повторяющиеся или нечитаемые перечисляемые значения вместе с расшифровками</translation>
    </message>
    <message>
        <source>fractions, now real numbers</source>
        <translation>дроби — теперь действительные числа</translation>
    </message>
    <message>
        <source>marks that say whether a value list is only a suggestion</source>
        <translation>отметки о том, является ли список значений лишь рекомендацией</translation>
    </message>
    <message>
        <source>links from classes to documents</source>
        <translation>ссылки классов на документы</translation>
    </message>
    <message>
        <source>second names, synonyms or keywords that repeat a language or a wording</source>
        <translation>вторые имена, синонимы или ключевые слова, повторяющие язык или формулировку</translation>
    </message>
    <message>
        <source>second texts in one language</source>
        <translation>вторые тексты на одном языке</translation>
    </message>
    <message>
        <source>catalogues of parts</source>
        <translation>каталоги деталей</translation>
    </message>
    <message>
        <source>a-posteriori mappings between classes</source>
        <translation>апостериорные сопоставления классов</translation>
    </message>
    <message>
        <source>lists of referenced dictionaries</source>
        <translation>списки ссылочных словарей</translation>
    </message>
    <message>
        <source>ECLASS templates of extended attributes</source>
        <translation>шаблоны расширенных атрибутов ECLASS</translation>
    </message>
    <message>
        <source>ECLASS extended attributes</source>
        <translation>расширенные атрибуты ECLASS</translation>
    </message>
    <message>
        <source>ECLASS deprecations of relations</source>
        <translation>отметки ECLASS об устаревании соотношений</translation>
    </message>
    <message>
        <source>XML elements “%1”</source>
        <translation>элементы XML «%1»</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>строка %1</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, строка %2</translation>
    </message>
    <message>
        <source>XML attributes “%1”</source>
        <translation>атрибуты XML «%1»</translation>
    </message>
    <message>
        <source>Line %1: this %2 has no attribute “id”.</source>
        <translation>Строка %1: у этого элемента %2 нет атрибута «id».</translation>
    </message>
    <message>
        <source>second definitions of an element</source>
        <translation>повторные определения элемента</translation>
    </message>
    <message>
        <source>descriptions of documents</source>
        <translation>описания документов</translation>
    </message>
    <message>
        <source>descriptions of functional models and views</source>
        <translation>описания функциональных моделей и видов</translation>
    </message>
    <message>
        <source>definitions</source>
        <translation>определения</translation>
    </message>
    <message>
        <source>data types, taken to be text</source>
        <translation>типы данных — принят текст</translation>
    </message>
    <message>
        <source>revisions</source>
        <translation>пересмотры</translation>
    </message>
    <message>
        <source>source languages, taken to be the dictionary&apos;s</source>
        <translation>исходные языки — принят язык словаря</translation>
    </message>
    <message>
        <source>dates, taken from the element&apos;s other dates</source>
        <translation>даты — взяты из других дат элемента</translation>
    </message>
    <message>
        <source>names, taken from the codes</source>
        <translation>имена — взяты из кодов</translation>
    </message>
    <message>
        <source>addresses of suppliers</source>
        <translation>адреса поставщиков</translation>
    </message>
    <message>
        <source>superclasses of categorization classes, now their parent categories</source>
        <translation>суперклассы классов категоризации — теперь их родительские категории</translation>
    </message>
    <message>
        <source>classes of the unknown kind “%1”, now item classes</source>
        <translation>классы неизвестного вида «%1» — теперь классы элементов</translation>
    </message>
    <message>
        <source>dependent properties without conditions, now ordinary ones</source>
        <translation>зависимые свойства без условий — теперь обычные</translation>
    </message>
    <message>
        <source>properties of the kind “%1”, now ordinary ones</source>
        <translation>свойства вида «%1» — теперь обычные</translation>
    </message>
    <message>
        <source>source documents, now named by their IRDIs</source>
        <translation>исходные документы — теперь названы по их IRDI</translation>
    </message>
    <message>
        <source>repeats in lists of references</source>
        <translation>повторы в списках ссылок</translation>
    </message>
    <message>
        <source>This file has only units. Open the dictionary that uses them, with this file beside it.</source>
        <translation>В этом файле только единицы измерения. Положите его рядом со словарём, который их использует, и откройте словарь.</translation>
    </message>
    <message>
        <source>This XML is neither OntoML nor an ECLASS dictionary: it starts with the element “%1”.</source>
        <translation>Этот XML — не OntoML и не словарь ECLASS: он начинается с элемента «%1».</translation>
    </message>
    <message>
        <source>The file has no element “ontoml”, and so no dictionary.</source>
        <translation>В файле нет элемента «ontoml», а значит, нет и словаря.</translation>
    </message>
    <message>
        <source>data types of the unknown kind “%1”, now text</source>
        <translation>типы данных неизвестного вида «%1» — теперь текст</translation>
    </message>
    <message>
        <source>types that take any number, now real numbers</source>
        <translation>типы, допускающие любое число, — теперь действительные числа</translation>
    </message>
    <message>
        <source>value lists without values</source>
        <translation>списки значений без значений</translation>
    </message>
    <message>
        <source>levels, where there are none or they are of no simple type</source>
        <translation>уровни, если они не заданы или их тип не простой</translation>
    </message>
    <message>
        <source>symbols of units, since no UnitsML file beside the dictionary has them</source>
        <translation>символы единиц, так как их нет в файлах UnitsML рядом со словарём</translation>
    </message>
    <message>
        <source>dimensions of units, taken to be those of a number</source>
        <translation>размерности единиц — приняты безразмерными</translation>
    </message>
    <message>
        <source>Line %1: the file has more than %2 languages.</source>
        <translation>Строка %1: число языков в файле больше %2.</translation>
    </message>
    <message>
        <source>languages that the header and the texts name differently</source>
        <translation>языки, по-разному названные в заголовке и в текстах</translation>
    </message>
    <message>
        <source>Its units cannot be read from %1. %2</source>
        <translation>Не удаётся прочитать его единицы из %1. %2</translation>
    </message>
    <message>
        <source>the rest of the damaged file of units %1</source>
        <translation>остаток повреждённого файла единиц %1</translation>
    </message>
    <message>
        <source>class values that are parts or entity instances, or incomplete</source>
        <translation>значения класса, которые неполны либо являются деталями или экземплярами сущностей</translation>
    </message>
    <message>
        <source>constraints that are about parts or entity instances, or incomplete</source>
        <translation>ограничения, которые неполны либо относятся к деталям или экземплярам сущностей</translation>
    </message>
    <message>
        <source>ranges that exclude a bound, and now include it</source>
        <translation>диапазоны, исключавшие границу, — теперь включают её</translation>
    </message>
    <message>
        <source>repeated values of enumerations</source>
        <translation>повторяющиеся значения перечислений</translation>
    </message>
    <message>
        <source>integers of more than 32 bits, now real numbers</source>
        <translation>целые числа длиннее 32 бит — теперь действительные</translation>
    </message>
    <message>
        <source>values that are arrays or sets of subsets, now plain lists and sets</source>
        <translation>значения-массивы и множества подмножеств — теперь простые списки и множества</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>детали</translation>
    </message>
    <message>
        <source>identifications of further dictionaries</source>
        <translation>идентификация остальных словарей</translation>
    </message>
    <message>
        <source>further global languages</source>
        <translation>остальные общие языки файла</translation>
    </message>
    <message>
        <source>the description of a supplier, since OntoML needs one</source>
        <translation>описание поставщика, так как оно обязательно в OntoML</translation>
    </message>
    <message>
        <source>records of translations, of a supplier or without a translator</source>
        <translation>записи о переводе у поставщика или без переводчика</translation>
    </message>
    <message>
        <source>source languages of suppliers</source>
        <translation>исходные языки поставщиков</translation>
    </message>
    <message>
        <source>empty addresses</source>
        <translation>пустые адреса</translation>
    </message>
    <message>
        <source>references that lead nowhere</source>
        <translation>ссылки, ведущие в никуда</translation>
    </message>
    <message>
        <source>superclasses of categorization classes</source>
        <translation>суперклассы классов категоризации</translation>
    </message>
    <message>
        <source>lists that must not be empty</source>
        <translation>списки, которые не могут быть пустыми</translation>
    </message>
    <message>
        <source>classifications that do not have three characters</source>
        <translation>классификации не из трёх знаков</translation>
    </message>
    <message>
        <source>elements without a definition class</source>
        <translation>элементы без класса определения</translation>
    </message>
    <message>
        <source>texts that are longer than their limit of %1</source>
        <translation>тексты длиннее своего предела (%1)</translation>
    </message>
    <message>
        <source>control characters, which other programs will see as “�”</source>
        <translation>управляющие знаки, которые другие программы увидят как «�»</translation>
    </message>
    <message>
        <source>spaces in codes that also have a hyphen, which other programs will see as “_”</source>
        <translation>пробелы в кодах с дефисом, которые другие программы увидят как «_»</translation>
    </message>
    <message>
        <source>dates that are no day in the form YYYY-MM-DD</source>
        <translation>даты, не являющиеся днём вида ГГГГ-ММ-ДД</translation>
    </message>
    <message>
        <source>language and country codes of the wrong length</source>
        <translation>коды языков и стран неверной длины</translation>
    </message>
    <message>
        <source>wordings beyond a text&apos;s languages</source>
        <translation>формулировки сверх числа языков текста</translation>
    </message>
    <message>
        <source>names and definitions, left empty</source>
        <translation>имена и определения — оставлены пустыми</translation>
    </message>
    <message>
        <source>repeated synonyms and keywords</source>
        <translation>повторяющиеся синонимы и ключевые слова</translation>
    </message>
    <message>
        <source>markup of symbols, formulas and units</source>
        <translation>разметка символов, формул и единиц</translation>
    </message>
    <message>
        <source>figures that name no file</source>
        <translation>рисунки без имени файла</translation>
    </message>
    <message>
        <source>types whose values are entity instances, now text</source>
        <translation>типы, значения которых — экземпляры сущностей; теперь текст</translation>
    </message>
    <message>
        <source>entity names of types, where they are not the usual ones</source>
        <translation>имена сущностей у типов, если они отличаются от обычных</translation>
    </message>
    <message>
        <source>levels, now each once and in the order min, nom, typ, max</source>
        <translation>уровни — теперь без повторов и в порядке мин, ном, тип, макс</translation>
    </message>
    <message>
        <source>arrays without bounds</source>
        <translation>массивы без границ</translation>
    </message>
    <message>
        <source>units that lack a part</source>
        <translation>единицы, описанные не полностью</translation>
    </message>
    <message>
        <source>notes of what quantity a unit measures</source>
        <translation>указания на то, какую величину измеряет единица</translation>
    </message>
    <message>
        <source>Line 1: the encoding “%1” is not known here. Save the file as UTF-8.</source>
        <translation>Строка 1: кодировка «%1» не поддерживается. Сохраните файл в UTF-8.</translation>
    </message>
    <message>
        <source>characters that are not in the file&apos;s encoding</source>
        <translation>знаки, которых нет в кодировке файла</translation>
    </message>
    <message>
        <source>bytes that are not UTF-8, read as Windows-1252</source>
        <translation>байты не в UTF-8 — прочитаны как Windows-1252</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>строка %1: %2</translation>
    </message>
    <message>
        <source>Its entities would expand to many times the size of the file.</source>
        <translation>После подстановки сущностей файл вырос бы во много раз.</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Строка %1, столбец %2: %3</translation>
    </message>
    <message>
        <source>The file ends in the middle of its XML. It may have been cut short.</source>
        <translation>Файл заканчивается посреди XML. Возможно, он обрезан.</translation>
    </message>
    <message>
        <source>The XML is damaged. %1</source>
        <translation>XML повреждён. %1</translation>
    </message>
    <message>
        <source>external entities, which are never loaded</source>
        <translation>внешние сущности, которые никогда не загружаются</translation>
    </message>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation>Глубина вложенности элементов больше %1.</translation>
    </message>
    <message>
        <source>identifiers of units, values and constraints, respelt as IRDIs for other programs</source>
        <translation>идентификаторы единиц, значений и ограничений — переписаны как IRDI для других программ</translation>
    </message>
    <message>
        <source>ECLASS&apos;s own header, which names its creator</source>
        <translation>собственный заголовок ECLASS, в котором назван создатель</translation>
    </message>
    <message>
        <source>the field “%1” of the header</source>
        <translation>поле «%1» заголовка</translation>
    </message>
    <message>
        <source>kinds of values that do not follow from the type of their property</source>
        <translation>виды значений, не следующие из типа их свойства</translation>
    </message>
    <message>
        <source>values in other units, now in those of their properties</source>
        <translation>значения в других единицах — теперь в единицах их свойств</translation>
    </message>
    <message>
        <source>class values and constraints with a value that cannot be converted to the unit or currency of its property</source>
        <translation>значения класса и ограничения со значением, которое нельзя пересчитать в единицу или валюту его свойства</translation>
    </message>
    <message>
        <source>codes of values whose identifier names a value with another code</source>
        <translation>коды значений, идентификатор которых указывает на значение с другим кодом</translation>
    </message>
    <message>
        <source>identifiers of values that their list knows only by code</source>
        <translation>идентификаторы значений, известных в своём списке только по коду</translation>
    </message>
    <message>
        <source>values from lists that are not in the file, now a text with their code and identifier</source>
        <translation>значения из списков, которых нет в файле, — теперь код и идентификатор в одном тексте</translation>
    </message>
    <message>
        <source>addresses of figures that are not URIs</source>
        <translation>адреса рисунков, не являющиеся URI</translation>
    </message>
    <message>
        <source>terms for whole value lists, which other programs will not see</source>
        <translation>термины для списков значений в целом, которых другие программы не увидят</translation>
    </message>
    <message>
        <source>The XML processing instruction “%1” is damaged. Delete it to open the rest.</source>
        <translation>Инструкция «%1» повреждена. Удалите её, чтобы открыть остальное.</translation>
    </message>
</context>
<context>
    <name>Outline</name>
    <message>
        <source>(in no class)</source>
        <translation>(вне классов)</translation>
    </message>
    <message>
        <source>verdict: %1</source>
        <translation>оценка: %1</translation>
    </message>
    <message>
        <source>kind: %1</source>
        <translation>вид: %1</translation>
    </message>
    <message>
        <source>branch: %1</source>
        <translation>ветвь: %1</translation>
    </message>
    <message>
        <source>language: %1</source>
        <translation>язык: %1</translation>
    </message>
    <message>
        <source>own changes only</source>
        <translation>только собственные изменения</translation>
    </message>
    <message>
        <source>wrongly numbered</source>
        <translation>с неверным номером</translation>
    </message>
</context>
<context>
    <name>Parcels</name>
    <message>
        <source>dates, for which another of the element&apos;s stands in</source>
        <translation>даты, вместо которых взята другая дата элемента</translation>
    </message>
    <message>
        <source>An address is twelve lines between brackets, with commas between them.</source>
        <translation>Адрес — это двенадцать строк в скобках, разделённых запятыми.</translation>
    </message>
    <message>
        <source>revision numbers</source>
        <translation>номера пересмотров</translation>
    </message>
    <message>
        <source>definitions</source>
        <translation>определения</translation>
    </message>
    <message>
        <source>source languages, taken to be English</source>
        <translation>исходные языки — принят английский</translation>
    </message>
    <message>
        <source>classes of other kinds, now item classes</source>
        <translation>классы других видов — теперь классы элементов</translation>
    </message>
    <message>
        <source>class values that are not written as (property,value)</source>
        <translation>значения класса, записанные не как (свойство,значение)</translation>
    </message>
    <message>
        <source>properties of other kinds, or without their conditions, now non-dependent</source>
        <translation>свойства других видов или без своих условий — теперь независимые</translation>
    </message>
    <message>
        <source>dependent conditions, now dependent properties</source>
        <translation>зависимые условия — теперь зависимые свойства</translation>
    </message>
    <message>
        <source>Its kind is none of supplier, class, property, type and document.</source>
        <translation>Вид должен быть одним из: supplier, class, property, type, document.</translation>
    </message>
    <message>
        <source>A reference has no code.</source>
        <translation>У ссылки нет кода.</translation>
    </message>
    <message>
        <source>references to another version, now to the one in the sheets</source>
        <translation>ссылки на другую версию — теперь на ту, что в листах</translation>
    </message>
    <message>
        <source>versions of what is only referred to</source>
        <translation>версии того, на что есть только ссылки</translation>
    </message>
    <message>
        <source>It holds a list, where one thing is expected.</source>
        <translation>Здесь список, а ожидается одно значение.</translation>
    </message>
    <message>
        <source>repeats in a list</source>
        <translation>повторы в списке</translation>
    </message>
    <message>
        <source>version numbers</source>
        <translation>номера версий</translation>
    </message>
    <message>
        <source>suppliers, now those of the definition class</source>
        <translation>поставщики — теперь поставщики класса определения</translation>
    </message>
    <message>
        <source>suppliers, now %1</source>
        <translation>поставщики — теперь %1</translation>
    </message>
    <message>
        <source>definition classes</source>
        <translation>классы определения</translation>
    </message>
    <message>
        <source>definition classes of what is only referred to</source>
        <translation>классы определения того, на что есть только ссылки</translation>
    </message>
    <message>
        <source>data types, now strings</source>
        <translation>типы данных — теперь строки</translation>
    </message>
    <message>
        <source>data types that a dictionary lacks, now the nearest that it has</source>
        <translation>типы данных, которых не бывает в словаре, — теперь ближайшие из имеющихся</translation>
    </message>
    <message>
        <source>names of allowed values, without their list or their constraint</source>
        <translation>имена допустимых значений без их списка или ограничения</translation>
    </message>
    <message>
        <source>numbers with a unit, now measures</source>
        <translation>числа с единицей — теперь меры</translation>
    </message>
    <message>
        <source>dimensions of units whose symbol is not known</source>
        <translation>размерности единиц с неизвестным символом</translation>
    </message>
    <message>
        <source>lists of integers that hold other codes, now lists of codes</source>
        <translation>списки целых чисел, содержащие иные коды, — теперь списки кодов</translation>
    </message>
    <message>
        <source>enumerations without values, now plain types</source>
        <translation>перечисления без значений — теперь простые типы</translation>
    </message>
    <message>
        <source>value lists whose values no sheet holds, now references to named types</source>
        <translation>списки значений, значений которых нет в листах, — теперь ссылки на поименованные типы</translation>
    </message>
    <message>
        <source>names of listed values, for which the code stands in</source>
        <translation>имена значений из списков, вместо которых взят код</translation>
    </message>
    <message>
        <source>value lists, now without a code and within each type that uses them</source>
        <translation>списки значений — теперь без кода и внутри каждого использующего их типа</translation>
    </message>
    <message>
        <source>codes of listed values, for which that of the row stands in</source>
        <translation>коды значений из списков, вместо которых взят код строки</translation>
    </message>
    <message>
        <source>value lists that no type uses</source>
        <translation>списки значений, не используемые ни одним типом</translation>
    </message>
    <message>
        <source>values that no used list has</source>
        <translation>значения, которых нет в используемых списках</translation>
    </message>
    <message>
        <source>descriptions of units, but for their symbols</source>
        <translation>описания единиц, кроме их символов</translation>
    </message>
    <message>
        <source>“%1” is no constraint.</source>
        <translation>«%1» — не ограничение.</translation>
    </message>
    <message>
        <source>files that are not in Unicode, read as %1</source>
        <translation>файлы не в Юникоде — прочитаны как %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1, лист %2</translation>
    </message>
    <message>
        <source>sheets of other things than classes, properties, types, values and units</source>
        <translation>листы с чем-либо, кроме классов, свойств, типов, значений и единиц</translation>
    </message>
    <message>
        <source>other files in the folder</source>
        <translation>другие файлы в папке</translation>
    </message>
    <message>
        <source>%1 holds no parcel sheet of a dictionary: none has a row that starts with #PROPERTY_ID and names a column of codes, such as MDC_P001_5 for classes or MDC_P001_6 for properties.</source>
        <translation>%1 не содержит листов Parcel со словарём: ни в одном нет строки, которая начинается с #PROPERTY_ID и называет столбец кодов, например MDC_P001_5 для классов или MDC_P001_6 для свойств.</translation>
    </message>
    <message>
        <source>The folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>%1, cell %2</source>
        <translation>%1, ячейка %2</translation>
    </message>
    <message>
        <source>parts; each class&apos;s can be exported as a table</source>
        <translation>детали; для каждого класса их можно экспортировать в таблицу</translation>
    </message>
    <message>
        <source>elements that cannot be identified or described in a sheet</source>
        <translation>элементы, которые нельзя идентифицировать или описать на листе</translation>
    </message>
    <message>
        <source>suppliers and definition classes that the dictionary lacks</source>
        <translation>поставщики и классы определения, которых нет в словаре</translation>
    </message>
    <message>
        <source>cells without a language, beside one in the source language</source>
        <translation>ячейки без языка рядом с ячейкой на исходном языке</translation>
    </message>
    <message>
        <source>preferred names, for which the code stands in</source>
        <translation>предпочтительные имена, вместо которых взят код</translation>
    </message>
    <message>
        <source>cells of the column %1</source>
        <translation>ячейки столбца %1</translation>
    </message>
    <message>
        <source>edited rows of what the draft no longer has</source>
        <translation>изменённые строки для того, чего в черновике уже нет</translation>
    </message>
    <message>
        <source>numbers and dates, which follow from the edits</source>
        <translation>номера и даты, которые следуют из правок</translation>
    </message>
    <message>
        <source>dates that cannot be read</source>
        <translation>нечитаемые даты</translation>
    </message>
    <message>
        <source>dates that can be read in two ways, read with the day first</source>
        <translation>даты, читаемые двояко, — первым считается день</translation>
    </message>
    <message>
        <source>%1, row %2: The sheet says what it holds, but has no row #PROPERTY_ID to say what its columns are.</source>
        <translation>%1, строка %2: на листе указано, что он содержит, но нет строки #PROPERTY_ID с описанием столбцов.</translation>
    </message>
    <message>
        <source>This row has no %1, the column of the codes.</source>
        <translation>В этой строке нет %1 — столбца кодов.</translation>
    </message>
    <message>
        <source>It holds the error %1 in place of a value.</source>
        <translation>Вместо значения здесь ошибка %1.</translation>
    </message>
    <message>
        <source>cells outside the columns</source>
        <translation>ячейки вне столбцов</translation>
    </message>
    <message>
        <source>The row has no code.</source>
        <translation>В строке нет кода.</translation>
    </message>
    <message>
        <source>cells that contradict an earlier one for the same thing</source>
        <translation>ячейки, противоречащие более ранней ячейке о том же</translation>
    </message>
    <message>
        <source>rows that repeat a code, joined with the first</source>
        <translation>строки с повторным кодом — объединены с первой</translation>
    </message>
    <message>
        <source>Its brackets are nested too deeply.</source>
        <translation>Слишком глубокая вложенность скобок.</translation>
    </message>
    <message>
        <source>A closing “%1” is missing.</source>
        <translation>Не хватает закрывающей «%1».</translation>
    </message>
    <message>
        <source>“%1” at character %2 is out of place.</source>
        <translation>«%1» в позиции %2 стоит не на месте.</translation>
    </message>
    <message>
        <source>A closing quotation mark is missing.</source>
        <translation>Не хватает закрывающей кавычки.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>«%1» — не целое число.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» — не число.</translation>
    </message>
    <message>
        <source>“%1” is neither TRUE nor FALSE.</source>
        <translation>«%1» — не TRUE и не FALSE.</translation>
    </message>
    <message>
        <source>“%1” is out of place among the levels MIN, NOM, TYP and MAX.</source>
        <translation>«%1» не на месте среди уровней MIN, NOM, TYP и MAX.</translation>
    </message>
    <message>
        <source>Levels are written as in LEVEL(MIN,MAX) OF REAL_MEASURE_TYPE.</source>
        <translation>Уровни записываются так: LEVEL(MIN,MAX) OF REAL_MEASURE_TYPE.</translation>
    </message>
    <message>
        <source>“%1” is none of LEVEL, LIST, SET, BAG and ARRAY.</source>
        <translation>«%1» — не LEVEL, LIST, SET, BAG или ARRAY.</translation>
    </message>
    <message>
        <source>An array needs both its bounds, as in ARRAY(1,3).</source>
        <translation>Массиву нужны обе границы, например ARRAY(1,3).</translation>
    </message>
    <message>
        <source>“%1” is no definition of a unit.</source>
        <translation>«%1» — не определение единицы.</translation>
    </message>
    <message>
        <source>the field “%1”</source>
        <translation>поле «%1»</translation>
    </message>
    <message>
        <source>a part of the field “%1”</source>
        <translation>часть поля «%1»</translation>
    </message>
    <message>
        <source>property constraints of an unknown kind</source>
        <translation>ограничения свойств неизвестного вида</translation>
    </message>
    <message>
        <source>values of a list that the data type does not name</source>
        <translation>значения списка, не названные в типе данных</translation>
    </message>
    <message>
        <source>There are also faults in %1.</source>
        <translation>%1: здесь тоже есть ошибки.</translation>
    </message>
    <message>
        <source>what cannot be read in %1</source>
        <translation>то, что не читается в %1</translation>
    </message>
    <message>
        <source>%1, row %2, column %3</source>
        <translation>%1, строка %2, столбец %3</translation>
    </message>
    <message>
        <source>texts that were read as %1 but may be in %2 (saving the file as UTF-8 settles it)</source>
        <translation>тексты, прочитанные как %1, хотя их кодировкой может быть %2 (сохранение файла в UTF-8 снимет вопрос)</translation>
    </message>
    <message>
        <source>quotation marks that join what look like several rows or cells into one cell</source>
        <translation>кавычки, объединяющие в одну ячейку то, что похоже на несколько строк или ячеек</translation>
    </message>
    <message>
        <source>“%1” has too many or too few arguments. A number takes a decimal point, and a text with a comma stands in double quotes.</source>
        <translation>В «%1» слишком много или слишком мало аргументов. Число пишется с десятичной точкой, а текст с запятой заключается в двойные кавычки.</translation>
    </message>
    <message>
        <source>“#002C” in texts, now the comma that it stands for</source>
        <translation>«#002C» в текстах — теперь запятая, которую эта запись обозначает</translation>
    </message>
    <message>
        <source>The code %1 is given to something else in %2.</source>
        <translation>Код %1 присвоен чему-то другому: %2.</translation>
    </message>
</context>
<context>
    <name>Part21</name>
    <message>
        <source>The number #%1 is already used in line %2; this second instance is ignored.</source>
        <translation>Номер #%1 уже использован в строке %2; этот второй экземпляр пропускается.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MB.</source>
        <translation>Размер превышает предел в %1 МБ.</translation>
    </message>
    <message>
        <source>The file ends without END-ISO-10303-21; it may have been cut short.</source>
        <translation>Файл заканчивается без END-ISO-10303-21; возможно, он обрезан.</translation>
    </message>
    <message>
        <source>It is not an ISO 10303-21 file: it does not start with ISO-10303-21.</source>
        <translation>Это не файл ISO 10303-21: он не начинается с ISO-10303-21.</translation>
    </message>
    <message>
        <source>The text before ISO-10303-21 is no part of the exchange file.</source>
        <translation>Текст перед ISO-10303-21 не входит в файл обмена.</translation>
    </message>
    <message>
        <source>The file is in UTF-16, which other programs may not read.</source>
        <translation>Файл записан в UTF-16; другие программы могут его не прочитать.</translation>
    </message>
    <message>
        <source>The text after END-ISO-10303-21 is kept, and not read.</source>
        <translation>Текст после END-ISO-10303-21 сохраняется, но не читается.</translation>
    </message>
    <message>
        <source>ENDSEC; is missing before the end of the file.</source>
        <translation>Перед концом файла не хватает ENDSEC;.</translation>
    </message>
    <message>
        <source>This section is kept, and not read.</source>
        <translation>Эта секция сохраняется, но не читается.</translation>
    </message>
    <message>
        <source>an instance such as #1=…</source>
        <translation>экземпляр вида #1=…</translation>
    </message>
    <message>
        <source>It has more than the limit of %L1 instances.</source>
        <translation>Число экземпляров превышает предел (%L1).</translation>
    </message>
    <message>
        <source>This instance stands outside a DATA section.</source>
        <translation>Этот экземпляр стоит вне секции DATA.</translation>
    </message>
    <message>
        <source>A semicolon is missing.</source>
        <translation>Не хватает точки с запятой.</translation>
    </message>
    <message>
        <source>“,” or “)”</source>
        <translation>«,» или «)»</translation>
    </message>
    <message>
        <source>Brackets are nested deeper than the limit of %1.</source>
        <translation>Вложенность скобок превышает предел (%1).</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>значение</translation>
    </message>
    <message>
        <source>a digit</source>
        <translation>цифра</translation>
    </message>
    <message>
        <source>This text has no closing apostrophe.</source>
        <translation>У этого текста нет закрывающего апострофа.</translation>
    </message>
    <message>
        <source>This backslash starts no directive, and is read as itself; it should be doubled.</source>
        <translation>Эта обратная косая черта не начинает директиву и читается как есть; её следует удвоить.</translation>
    </message>
    <message>
        <source>This text is neither ASCII nor UTF-8. It, and any like it, is read as Windows-1252.</source>
        <translation>Этот текст не в ASCII и не в UTF-8. Он и ему подобные читаются как Windows-1252.</translation>
    </message>
    <message>
        <source>a hexadecimal digit</source>
        <translation>шестнадцатеричная цифра</translation>
    </message>
    <message>
        <source>a name such as .T.</source>
        <translation>имя вида .T.</translation>
    </message>
    <message>
        <source>An instance number has more than the limit of %1 digits.</source>
        <translation>Число цифр в номере экземпляра превышает предел (%1).</translation>
    </message>
    <message>
        <source>an entity name</source>
        <translation>имя сущности</translation>
    </message>
    <message>
        <source>The file ends in the middle of an instance; it may have been cut short.</source>
        <translation>Файл заканчивается посреди экземпляра; возможно, он обрезан.</translation>
    </message>
    <message>
        <source>This comment has no closing */.</source>
        <translation>У этого комментария нет закрывающих */.</translation>
    </message>
    <message>
        <source>Expected %1, but found a zero byte.</source>
        <translation>Ожидается %1, но найден нулевой байт.</translation>
    </message>
    <message>
        <source>Expected %1, but found “%2”.</source>
        <translation>Ожидается %1, но найдено «%2».</translation>
    </message>
    <message>
        <source>A value is longer than the limit of %L1 bytes.</source>
        <translation>Длина значения в байтах превышает предел (%L1).</translation>
    </message>
    <message>
        <source>A list has more than the limit of %L1 values.</source>
        <translation>Число значений в списке превышает предел (%L1).</translation>
    </message>
    <message>
        <source>It has more than the limit of %L1 syntax errors. The first is in line %2: %3</source>
        <translation>Число синтаксических ошибок превышает предел (%L1). Первая — в строке %2: %3</translation>
    </message>
    <message>
        <source>It is a web page, not a dictionary.</source>
        <translation>Это веб-страница, а не словарь.</translation>
    </message>
    <message>
        <source>It is a picture, not a dictionary.</source>
        <translation>Это изображение, а не словарь.</translation>
    </message>
    <message>
        <source>It is an XML file, not an ISO 10303-21 dictionary.</source>
        <translation>Это файл XML, а не словарь ISO 10303-21.</translation>
    </message>
    <message>
        <source>It is a PDF document, not a dictionary.</source>
        <translation>Это документ PDF, а не словарь.</translation>
    </message>
    <message>
        <source>It is a ZIP archive or an Office file, not an ISO 10303-21 dictionary.</source>
        <translation>Это архив ZIP или файл Office, а не словарь ISO 10303-21.</translation>
    </message>
    <message>
        <source>It is an Office file, not an ISO 10303-21 dictionary.</source>
        <translation>Это файл Office, а не словарь ISO 10303-21.</translation>
    </message>
    <message>
        <source>It is a compressed file; unpack it first.</source>
        <translation>Это сжатый файл; сначала распакуйте его.</translation>
    </message>
    <message>
        <source>It is a Git LFS pointer; fetch the file that it stands for.</source>
        <translation>Это указатель Git LFS; загрузите файл, на который он указывает.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Файл пуст.</translation>
    </message>
</context>
<context>
    <name>PartColumn</name>
    <message>
        <source>Order number</source>
        <translation>Номер для заказа</translation>
    </message>
    <message>
        <source>Designation</source>
        <translation>Обозначение</translation>
    </message>
    <message>
        <source>User&apos;s number</source>
        <translation>Номер у пользователя</translation>
    </message>
    <message>
        <source>User&apos;s designation</source>
        <translation>Обозначение у пользователя</translation>
    </message>
    <message>
        <source>class</source>
        <translation>класс</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 при %2</translation>
    </message>
</context>
<context>
    <name>PartEditing</name>
    <message>
        <source>The first parts of “%1” need a key: the properties that tell one part from another.</source>
        <translation>Первым деталям класса «%1» нужен ключ — свойства, отличающие одну деталь от другой.</translation>
    </message>
    <message>
        <source>“%1” cannot identify the parts of “%2”: it does not apply to that class.</source>
        <translation>Свойство «%1» не может идентифицировать детали класса «%2»: оно к нему неприменимо.</translation>
    </message>
    <message>
        <source>“%1” is given twice as a key.</source>
        <translation>Свойство «%1» указано в ключе дважды.</translation>
    </message>
    <message>
        <source>The parameters of this catalogue are out of step in the file, so it cannot be edited.</source>
        <translation>В файле сбит порядок параметров этого каталога, поэтому его нельзя редактировать.</translation>
    </message>
    <message>
        <source>The 2012 edition has no catalogues of parts. Keep them in a catalogue file of their own, which refers to this dictionary.</source>
        <translation>В издании 2012 г. нет каталогов деталей. Храните детали в отдельном файле каталога, который ссылается на этот словарь.</translation>
    </message>
    <message>
        <source>This class belongs to another dictionary. Parts go into a class of your own.</source>
        <translation>Этот класс принадлежит другому словарю. Детали добавляются в ваш собственный класс.</translation>
    </message>
    <message>
        <source>Only a class of items can have parts.</source>
        <translation>Детали могут быть только у класса элементов.</translation>
    </message>
</context>
<context>
    <name>PartExport</name>
    <message>
        <source>Value lists</source>
        <translation>Списки значений</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Столбец</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Расшифровка</translation>
    </message>
    <message>
        <source>Several values, separated by semicolons.</source>
        <translation>Несколько значений через точку с запятой.</translation>
    </message>
</context>
<context>
    <name>PartSheet</name>
    <message>
        <source>Class</source>
        <translation>Класс</translation>
    </message>
    <message>
        <source>part %L1</source>
        <translation>деталь %L1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>PartsDialogs</name>
    <message>
        <source>Key of the Parts</source>
        <translation>Ключ деталей</translation>
    </message>
    <message>
        <source>A &amp;new property, “article number”</source>
        <translation>&amp;Новое свойство «article number» (артикул)</translation>
    </message>
    <message>
        <source>These &amp;properties, taken together:</source>
        <translation>Эти &amp;свойства в совокупности:</translation>
    </message>
    <message>
        <source>Key properties</source>
        <translation>Свойства ключа</translation>
    </message>
    <message>
        <source>What tells one part of “%1” from another? No two parts may have the same key, and an import finds by it the parts to update.</source>
        <translation>Что отличает одну деталь класса «%1» от другой? У двух деталей не может быть одинакового ключа; по нему же импорт находит детали для обновления.</translation>
    </message>
    <message>
        <source>Tick at least one property.</source>
        <translation>Отметьте хотя бы одно свойство.</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Члены</translation>
    </message>
    <message>
        <source>The type is “%1”. Give one member on each line.</source>
        <translation>Тип — «%1». Укажите по одному члену в строке.</translation>
    </message>
    <message>
        <source>Filter by %1</source>
        <translation>Фильтр: %1</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;От</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>&amp;До</translation>
    </message>
    <message>
        <source>&amp;Contains</source>
        <translation>&amp;Содержит</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(пусто)</translation>
    </message>
    <message>
        <source>&amp;Only these</source>
        <translation>&amp;Только эти</translation>
    </message>
</context>
<context>
    <name>PartsExchange</name>
    <message>
        <source>Export Parts</source>
        <translation>Экспорт деталей</translation>
    </message>
    <message>
        <source>The name of the file has to end in .xlsx or .csv.</source>
        <translation>Имя файла должно оканчиваться на .xlsx или .csv.</translation>
    </message>
    <message>
        <source>Writing the parts…</source>
        <translation>Запись деталей…</translation>
    </message>
    <message>
        <source>Import Parts</source>
        <translation>Импорт деталей</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Файлы CSV (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Книги Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>Spreadsheets (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt)</source>
        <translation>Таблицы (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt)</translation>
    </message>
</context>
<context>
    <name>Patcher</name>
    <message>
        <source>“%1” comes from another file, and cannot be written into this one.</source>
        <translation>Элемент «%1» взят из другого файла и не может быть записан в этот.</translation>
    </message>
    <message>
        <source>The changes would not read back, so nothing was written.</source>
        <translation>Изменения не удалось бы прочитать обратно, поэтому ничего не записано.</translation>
    </message>
</context>
<context>
    <name>Printer</name>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n класс</numerusform>
            <numerusform>%n класса</numerusform>
            <numerusform>%n классов</numerusform>
        </translation>
    </message>
    <message>
        <source>Responsible supplier: %1</source>
        <translation>Ответственный поставщик: %1</translation>
    </message>
    <message>
        <source>Suppliers: %1</source>
        <translation>Поставщики: %1</translation>
    </message>
    <message>
        <source>Complete: %1</source>
        <translation>Полный: %1</translation>
    </message>
    <message>
        <source>Updates: %1</source>
        <translation>Обновляет: %1</translation>
    </message>
    <message>
        <source>Update agreement: %1</source>
        <translation>Соглашение об обновлении: %1</translation>
    </message>
    <message>
        <source>Refers to: %1</source>
        <translation>Ссылается на: %1</translation>
    </message>
    <message>
        <source>%1 in %2, format %3</source>
        <translation>%1 в %2, формат %3</translation>
    </message>
    <message>
        <source>%1 in group %2</source>
        <translation>%1 в группе %2</translation>
    </message>
    <message>
        <source>written in %1</source>
        <translation>исходный язык: %1</translation>
    </message>
    <message>
        <source>(missing)</source>
        <translation>(отсутствует)</translation>
    </message>
    <message>
        <source>parts of %1</source>
        <translation>детали класса %1</translation>
    </message>
    <message>
        <source>(unnamed)</source>
        <translation>(без имени)</translation>
    </message>
    <message>
        <source>supplier</source>
        <translation>поставщик</translation>
    </message>
    <message>
        <source>named type</source>
        <translation>поименованный тип</translation>
    </message>
    <message>
        <source>document</source>
        <translation>документ</translation>
    </message>
    <message>
        <source>catalogue</source>
        <translation>каталог</translation>
    </message>
    <message>
        <source>dictionary</source>
        <translation>словарь</translation>
    </message>
    <message>
        <source>property</source>
        <translation>свойство</translation>
    </message>
    <message>
        <source>dependent property</source>
        <translation>зависимое свойство</translation>
    </message>
    <message>
        <source>condition</source>
        <translation>условие</translation>
    </message>
    <message>
        <source>representation property</source>
        <translation>свойство представления</translation>
    </message>
    <message>
        <source>class</source>
        <translation>класс</translation>
    </message>
    <message>
        <source>item class</source>
        <translation>класс элементов</translation>
    </message>
    <message>
        <source>component class</source>
        <translation>класс компонентов</translation>
    </message>
    <message>
        <source>material class</source>
        <translation>класс материалов</translation>
    </message>
    <message>
        <source>feature class</source>
        <translation>класс особенностей</translation>
    </message>
    <message>
        <source>categorization class</source>
        <translation>класс категоризации</translation>
    </message>
    <message>
        <source>functional model or view class</source>
        <translation>класс функциональных моделей или видов</translation>
    </message>
    <message>
        <source>%1, case-of</source>
        <translation>%1, условный</translation>
    </message>
    <message>
        <source>This file only refers to the element; it is described in another dictionary.</source>
        <translation>Этот файл только ссылается на элемент; он описан в другом словаре.</translation>
    </message>
    <message>
        <source>The element has a parameter too many or too few in the file. Repair that first: an edit could overwrite the wrong one.</source>
        <translation>В файле у элемента лишний или недостающий параметр. Сначала исправьте это: правка могла бы затереть не тот параметр.</translation>
    </message>
    <message>
        <source>The element belongs to a functional model, which is kept as it is.</source>
        <translation>Элемент относится к функциональной модели, которая хранится без изменений.</translation>
    </message>
    <message>
        <source>is defined here</source>
        <translation>определён здесь</translation>
    </message>
    <message>
        <source>is a subclass</source>
        <translation>является подклассом</translation>
    </message>
    <message>
        <source>is a subcategory</source>
        <translation>является подкатегорией</translation>
    </message>
    <message>
        <source>makes it applicable</source>
        <translation>делает его применимым</translation>
    </message>
    <message>
        <source>is a case of it</source>
        <translation>является его частным случаем</translation>
    </message>
    <message>
        <source>imports it</source>
        <translation>импортирует его</translation>
    </message>
    <message>
        <source>selects subclasses by it</source>
        <translation>выбирает по нему подклассы</translation>
    </message>
    <message>
        <source>gives it a value</source>
        <translation>задаёт ему значение</translation>
    </message>
    <message>
        <source>names it in a constraint</source>
        <translation>упоминает его в ограничении</translation>
    </message>
    <message>
        <source>has it as its type</source>
        <translation>имеет этот тип</translation>
    </message>
    <message>
        <source>depends on it</source>
        <translation>зависит от него</translation>
    </message>
    <message>
        <source>cites it</source>
        <translation>ссылается на него</translation>
    </message>
    <message>
        <source>shows it as a figure</source>
        <translation>показывает его как рисунок</translation>
    </message>
    <message>
        <source>was translated by it</source>
        <translation>переведён им</translation>
    </message>
    <message>
        <source>uses it in parts</source>
        <translation>использует его в деталях</translation>
    </message>
    <message>
        <source>lists it</source>
        <translation>включает его в список</translation>
    </message>
    <message>
        <source>maps it to another</source>
        <translation>сопоставляет его с другим</translation>
    </message>
    <message>
        <source>min</source>
        <translation>мин</translation>
    </message>
    <message>
        <source>nom</source>
        <translation>ном</translation>
    </message>
    <message>
        <source>typ</source>
        <translation>тип</translation>
    </message>
    <message>
        <source>max</source>
        <translation>макс</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>да</translation>
    </message>
    <message>
        <source>no</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>%1 by %2, revision %3</source>
        <translation>%1, переводчик: %2, пересмотр %3</translation>
    </message>
    <message>
        <source>%1 of %2, version %3, revision %4</source>
        <translation>%1 поставщика %2, версия %3, пересмотр %4</translation>
    </message>
    <message>
        <source>%1 is a case of %2</source>
        <translation>%1 — частный случай класса %2</translation>
    </message>
    <message>
        <source>%1, conformance class %2</source>
        <translation>%1, класс соответствия %2</translation>
    </message>
    <message>
        <source>yes or no</source>
        <translation>да или нет</translation>
    </message>
    <message>
        <source>text</source>
        <translation>текст</translation>
    </message>
    <message>
        <source>translatable text</source>
        <translation>переводимый текст</translation>
    </message>
    <message>
        <source>untranslated text</source>
        <translation>непереводимый текст</translation>
    </message>
    <message>
        <source>web address</source>
        <translation>веб-адрес</translation>
    </message>
    <message>
        <source>date</source>
        <translation>дата</translation>
    </message>
    <message>
        <source>time</source>
        <translation>время</translation>
    </message>
    <message>
        <source>date and time</source>
        <translation>дата и время</translation>
    </message>
    <message>
        <source>code from a list</source>
        <translation>код из списка</translation>
    </message>
    <message>
        <source>number</source>
        <translation>число</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>целое число</translation>
    </message>
    <message>
        <source>integer measure</source>
        <translation>целочисленная мера</translation>
    </message>
    <message>
        <source>integer amount of money</source>
        <translation>целая денежная сумма</translation>
    </message>
    <message>
        <source>integer from a list</source>
        <translation>целое из списка</translation>
    </message>
    <message>
        <source>real number</source>
        <translation>действительное число</translation>
    </message>
    <message>
        <source>real measure</source>
        <translation>действительная мера</translation>
    </message>
    <message>
        <source>amount of money</source>
        <translation>денежная сумма</translation>
    </message>
    <message>
        <source>fraction</source>
        <translation>дробь</translation>
    </message>
    <message>
        <source>fractional measure</source>
        <translation>дробная мера</translation>
    </message>
    <message>
        <source>levels</source>
        <translation>уровни</translation>
    </message>
    <message>
        <source>class reference</source>
        <translation>ссылка на класс</translation>
    </message>
    <message>
        <source>aggregate</source>
        <translation>агрегат</translation>
    </message>
    <message>
        <source>entity instance</source>
        <translation>экземпляр сущности</translation>
    </message>
    <message>
        <source>placement</source>
        <translation>размещение</translation>
    </message>
    <message>
        <source>axis placement</source>
        <translation>размещение оси</translation>
    </message>
    <message>
        <source>2D placement</source>
        <translation>2D-размещение</translation>
    </message>
    <message>
        <source>3D placement</source>
        <translation>3D-размещение</translation>
    </message>
    <message>
        <source>representation</source>
        <translation>представление</translation>
    </message>
    <message>
        <source>reference to a representation</source>
        <translation>ссылка на представление</translation>
    </message>
    <message>
        <source>geometric context</source>
        <translation>геометрический контекст</translation>
    </message>
    <message>
        <source>reference to a program</source>
        <translation>ссылка на программу</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>instance of %1</source>
        <translation>экземпляр класса %1</translation>
    </message>
    <message>
        <source>named type %1</source>
        <translation>поименованный тип %1</translation>
    </message>
    <message>
        <source>list of %1</source>
        <translation>список: %1</translation>
    </message>
    <message>
        <source>set of %1</source>
        <translation>множество: %1</translation>
    </message>
    <message>
        <source>bag of %1</source>
        <translation>мультимножество: %1</translation>
    </message>
    <message>
        <source>array of %1</source>
        <translation>массив: %1</translation>
    </message>
    <message>
        <source>index %1</source>
        <translation>индекс %1</translation>
    </message>
    <message>
        <source>subsets of %1</source>
        <translation>размер подмножеств %1</translation>
    </message>
    <message>
        <source>no repeats</source>
        <translation>без повторов</translation>
    </message>
    <message>
        <source>gaps allowed</source>
        <translation>допускаются пропуски</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>от %1 до %2</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>не менее %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>не более %1</translation>
    </message>
    <message>
        <source>also %1</source>
        <translation>также %1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 при %2</translation>
    </message>
    <message>
        <source>more than %1</source>
        <translation>больше %1</translation>
    </message>
    <message>
        <source>less than %1</source>
        <translation>меньше %1</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 и %2</translation>
    </message>
    <message>
        <source>any number</source>
        <translation>любое число</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>одно из: %1</translation>
    </message>
    <message>
        <source>%1 characters long</source>
        <translation>длиной %1 зн.</translation>
    </message>
    <message>
        <source>of the pattern %1</source>
        <translation>по шаблону %1</translation>
    </message>
    <message>
        <source>made of %1 items</source>
        <translation>с числом членов %1</translation>
    </message>
    <message>
        <source>an instance of %1</source>
        <translation>экземпляр %1</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 — %2</translation>
    </message>
    <message>
        <source>, and </source>
        <translation>, и </translation>
    </message>
    <message>
        <source>constraint %1, described elsewhere</source>
        <translation>ограничение %1, описанное в другом месте</translation>
    </message>
    <message>
        <source>%1 is given only where %2</source>
        <translation>%1 задаётся, только если %2</translation>
    </message>
    <message>
        <source>if %1, then %2</source>
        <translation>если %1, то %2</translation>
    </message>
</context>
<context>
    <name>Recovery</name>
    <message>
        <source>Cannot write to %1.</source>
        <translation>Не удаётся выполнить запись в %1.</translation>
    </message>
</context>
<context>
    <name>RecoveryOffer</name>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Восстановление несохранённой работы</translation>
    </message>
    <message>
        <source>PLIB Studio did not end properly. It has kept your unsaved changes to “%1”, as of %2.

Recovering them changes no file until you save.</source>
        <translation>Работа PLIB Studio завершилась некорректно. Несохранённые изменения в «%1» уцелели по состоянию на %2.

Восстановление не меняет файлов, пока вы не выполните сохранение.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Восстановить</translation>
    </message>
    <message>
        <source>&amp;Discard Them</source>
        <translation>&amp;Отбросить</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>Поз&amp;же</translation>
    </message>
</context>
<context>
    <name>Remedies</name>
    <message>
        <source>Respell the dates that have one reading</source>
        <translation>Переписать даты, читаемые однозначно</translation>
    </message>
    <message>
        <source>Respell dates, reading the day first</source>
        <translation>Переписать даты, считая первым день</translation>
    </message>
    <message>
        <source>Respell dates, reading the month first</source>
        <translation>Переписать даты, считая первым месяц</translation>
    </message>
    <message>
        <source>Respell as %1 (%2)</source>
        <translation>Записать как %1 (%2)</translation>
    </message>
    <message>
        <source>Remove the stray spaces</source>
        <translation>Убрать эти лишние пробелы</translation>
    </message>
    <message>
        <source>Remove stray spaces</source>
        <translation>Убрать лишние пробелы</translation>
    </message>
    <message>
        <source>Respell as “%1”</source>
        <translation>Записать как «%1»</translation>
    </message>
    <message>
        <source>Respell value formats</source>
        <translation>Переписать форматы значений</translation>
    </message>
    <message>
        <source>Drop the repeat</source>
        <translation>Убрать повтор</translation>
    </message>
    <message>
        <source>Drop repeats</source>
        <translation>Убрать повторы</translation>
    </message>
    <message>
        <source>Drop “%1” here; it stays inherited</source>
        <translation>Убрать «%1» отсюда; наследование сохранится</translation>
    </message>
    <message>
        <source>Drop what is inherited anyway</source>
        <translation>Убрать то, что и так наследуется</translation>
    </message>
    <message>
        <source>Make “%1” applicable here</source>
        <translation>Сделать «%1» применимым здесь</translation>
    </message>
    <message>
        <source>Make what is needed applicable</source>
        <translation>Сделать необходимое применимым</translation>
    </message>
    <message>
        <source>Put the levels in order</source>
        <translation>Упорядочить эти уровни</translation>
    </message>
    <message>
        <source>Put levels in order</source>
        <translation>Упорядочить уровни</translation>
    </message>
    <message>
        <source>Give it the lower bound 0</source>
        <translation>Задать нижнюю границу 0</translation>
    </message>
    <message>
        <source>Add lower bounds of 0</source>
        <translation>Добавить нижние границы 0</translation>
    </message>
    <message>
        <source>List the classes in the order of their needs</source>
        <translation>Перечислить классы в порядке зависимостей</translation>
    </message>
</context>
<context>
    <name>Review</name>
    <message>
        <source>Changes from %1 to %2</source>
        <translation>Изменения между %1 и %2</translation>
    </message>
    <message>
        <source>supplier’s number</source>
        <translation>номер у поставщика</translation>
    </message>
    <message>
        <source>supplier’s designation</source>
        <translation>обозначение у поставщика</translation>
    </message>
    <message>
        <source>user’s number</source>
        <translation>номер у пользователя</translation>
    </message>
    <message>
        <source>user’s designation</source>
        <translation>обозначение у пользователя</translation>
    </message>
    <message>
        <source>case of</source>
        <translation>частный случай для</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>строка %1</translation>
    </message>
    <message>
        <source>These are two unrelated dictionaries, not two versions of one: they have no class, property or type in common.</source>
        <translation>Это два несвязанных словаря, а не две версии одного: у них нет общих классов, свойств и типов.</translation>
    </message>
    <message>
        <source>The files are of different editions, %1 and %2, and are compared by meaning. What only one of them can say, such as documents or constraints, counts as added or removed.</source>
        <translation>Файлы относятся к разным изданиям, %1 и %2 гг., и сравниваются по смыслу. То, что выразимо лишь в одном из них, например документы или ограничения, считается добавленным или удалённым.</translation>
    </message>
    <message>
        <source>The two say the same.</source>
        <translation>Содержание совпадает.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) with own changes.</source>
        <translation>
            <numerusform>%Ln элемент с собственными изменениями.</numerusform>
            <numerusform>%Ln элемента с собственными изменениями.</numerusform>
            <numerusform>%Ln элементов с собственными изменениями.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more affected by them.</source>
        <translation>
            <numerusform>Ими затронут ещё %Ln.</numerusform>
            <numerusform>Ими затронуты ещё %Ln.</numerusform>
            <numerusform>Ими затронуто ещё %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln changed in a forbidden way.</source>
        <translation>
            <numerusform>С запрещёнными изменениями: %Ln.</numerusform>
            <numerusform>С запрещёнными изменениями: %Ln.</numerusform>
            <numerusform>С запрещёнными изменениями: %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln wrongly numbered.</source>
        <translation>
            <numerusform>С неверным номером: %Ln.</numerusform>
            <numerusform>С неверным номером: %Ln.</numerusform>
            <numerusform>С неверным номером: %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>The numbers and changes conform.</source>
        <translation>Номера и изменения соответствуют правилам.</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Без изменений</translation>
    </message>
    <message>
        <source>Affected</source>
        <translation>Затронуто</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Изменено</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Перемещено</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Добавлено</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Удалено</translation>
    </message>
    <message>
        <source>new</source>
        <comment>not in the older file</comment>
        <translation>нов.</translation>
    </message>
    <message>
        <source>R</source>
        <comment>needs a new revision</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>V</source>
        <comment>needs a new version</comment>
        <translation>V</translation>
    </message>
    <message>
        <source>X</source>
        <comment>forbidden change</comment>
        <translation>X</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Новый</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Пересмотр</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Версия</translation>
    </message>
    <message>
        <source>Forbidden</source>
        <translation>Запрещено</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>Поставщики</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Классы</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Свойства</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Типы</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Документы</translation>
    </message>
    <message>
        <source>Catalogues</source>
        <translation>Каталоги</translation>
    </message>
    <message>
        <source>Identification</source>
        <translation>Идентификация</translation>
    </message>
    <message>
        <source>(place %1)</source>
        <translation>(позиция %1)</translation>
    </message>
</context>
<context>
    <name>RuleInfo</name>
    <message>
        <source>This entity is only the general term for several others, and cannot stand in a file itself. Write the one that is meant.</source>
        <translation>Эта сущность лишь обобщает несколько других и сама не может стоять в файле. Запишите ту, которая имеется в виду.</translation>
    </message>
    <message>
        <source>An instance has exactly one parameter for each attribute of its entity. Where some are missing at the end, an edit of the element adds them; otherwise correct the line in the file.</source>
        <translation>У экземпляра ровно по одному параметру на каждый атрибут его сущности. Если не хватает последних, их добавит правка элемента; иначе исправьте строку в файле.</translation>
    </message>
    <message>
        <source>A list has fewer or more members than the schema allows. Add or remove some.</source>
        <translation>В списке меньше или больше членов, чем допускает схема. Добавьте или удалите члены.</translation>
    </message>
    <message>
        <source>An instance of several entities names each of them once, with all their supertypes and in alphabetical order, and only in a combination that the schema allows.</source>
        <translation>Экземпляр нескольких сущностей называет каждую один раз, со всеми супертипами, в алфавитном порядке и только в сочетании, которое допускает схема.</translation>
    </message>
    <message>
        <source>A reference leads to an instance that the file does not have. Choose anew what it should refer to, or restore the lost line.</source>
        <translation>Ссылка ведёт к экземпляру, которого нет в файле. Заново выберите, на что она должна указывать, или восстановите потерянную строку.</translation>
    </message>
    <message>
        <source>A star stands where the schema works a value out, and nowhere else. The extra stars of files from before Cor. 1 are only a warning.</source>
        <translation>Звёздочка ставится только там, где значение вычисляет схема. Лишние звёздочки в файлах, созданных до поправки Cor. 1, вызывают лишь предупреждение.</translation>
    </message>
    <message>
        <source>A set, or a list without repeats, holds a member twice. Remove the second.</source>
        <translation>Во множестве или списке без повторов один член встречается дважды. Удалите повтор.</translation>
    </message>
    <message>
        <source>A word between full stops has to be one of those that the schema lists for this place.</source>
        <translation>Слово между точками должно быть одним из тех, что схема перечисляет для этого места.</translation>
    </message>
    <message>
        <source>The schema limits how often some things are referred to: an identifier has one description at most, and a file or a document belongs to exactly one owner.</source>
        <translation>Схема ограничивает число некоторых ссылок: у идентификатора не более одного описания, а у файла или документа ровно один владелец.</translation>
    </message>
    <message>
        <source>A value that the schema requires is not given. Fill it in. A dollar sign in place of an empty set is only a warning.</source>
        <translation>Не задано значение, которого требует схема. Укажите его. Знак доллара вместо пустого множества вызывает лишь предупреждение.</translation>
    </message>
    <message>
        <source>A type, unit, constraint or value contains itself, or is nested too deeply to be read. Break the chain.</source>
        <translation>Тип, единица, ограничение или значение содержит само себя либо вложено слишком глубоко для чтения. Разорвите цепочку.</translation>
    </message>
    <message>
        <source>The header should name the schema of the file&apos;s edition. Other programs may refuse the file under another name.</source>
        <translation>В заголовке должна быть названа схема издания, к которому относится файл. С другим именем схемы иные программы могут отвергнуть файл.</translation>
    </message>
    <message>
        <source>Where several types are allowed, a value says which it is, as in LABEL(&apos;bolt&apos;). It is only a warning where there can be no doubt.</source>
        <translation>Где допустимо несколько типов, значение называет свой, например LABEL(&apos;bolt&apos;). Если сомнений быть не может, это лишь предупреждение.</translation>
    </message>
    <message>
        <source>A value is of another kind than its attribute asks for, or a reference leads to the wrong kind of instance.</source>
        <translation>Значение не того вида, которого требует атрибут, или ссылка ведёт к экземпляру не того вида.</translation>
    </message>
    <message>
        <source>The edition has no entity of this name. The instance is kept as it is, and is not checked.</source>
        <translation>В этом издании нет сущности с таким именем. Экземпляр хранится как есть и не проверяется.</translation>
    </message>
    <message>
        <source>An edit made something that this edition cannot express, so the file cannot be saved. Undo or change it.</source>
        <translation>В результате правки появилось то, что нельзя выразить в этом издании, поэтому файл нельзя сохранить. Отмените или измените правку.</translation>
    </message>
    <message>
        <source>A date has exactly ten characters, as in 2024-02-06.</source>
        <translation>Дата состоит ровно из десяти знаков, например 2024-02-06.</translation>
    </message>
    <message>
        <source>A backslash in a text has to be doubled, unless it starts an escape. It is read as a plain backslash.</source>
        <translation>Обратную косую черту в тексте нужно удваивать, если она не начинает управляющую последовательность. Она читается как обычная обратная косая черта.</translation>
    </message>
    <message>
        <source>Two instances have the same number. References lead to the first; the second is only kept. Give it a number of its own in the file.</source>
        <translation>У двух экземпляров один номер. Ссылки ведут к первому; второй только хранится. Дайте ему в файле собственный номер.</translation>
    </message>
    <message>
        <source>Characters beyond ASCII should be written as escapes. The file is read in the encoding that it seems to have; other programs may read it differently.</source>
        <translation>Знаки вне ASCII следует записывать управляющими последовательностями. Файл читается в предполагаемой кодировке; другие программы могут прочитать его иначе.</translation>
    </message>
    <message>
        <source>The text breaks the syntax of exchange files. The instance is kept as it is, and reading goes on at the next. Correct the line with a text editor.</source>
        <translation>Текст нарушает синтаксис файлов обмена. Экземпляр хранится как есть, а чтение продолжается со следующего. Исправьте строку в текстовом редакторе.</translation>
    </message>
    <message>
        <source>There is text outside the frame of the file. It is kept, but other programs may refuse it.</source>
        <translation>За пределами структуры файла есть текст. Он сохраняется, но другие программы могут отвергнуть файл.</translation>
    </message>
    <message>
        <source>Following the case-of links from a class leads back to it, so none of these classes is the origin of what they import. Remove one link.</source>
        <translation>Цепочка условных соотношений ведёт от класса обратно к нему, поэтому ни один из этих классов не является источником того, что они импортируют. Удалите одно из соотношений.</translation>
    </message>
    <message>
        <source>A dependent property means nothing without its conditions, so they have to apply wherever it does. Make the condition applicable.</source>
        <translation>Зависимое свойство не имеет смысла без своих условий, поэтому они должны быть применимы везде, где применимо оно. Сделайте условие применимым.</translation>
    </message>
    <message>
        <source>The value that a class gives a class-valued property holds for all its subclasses. Remove the second value, or move the first further down.</source>
        <translation>Значение, которое класс задаёт свойству со значением класса, действует во всех его подклассах. Удалите второе значение или перенесите первое ниже.</translation>
    </message>
    <message>
        <source>A currency is given by its code of ISO 4217, in capitals, such as EUR.</source>
        <translation>Валюта задаётся кодом ISO 4217 заглавными буквами, например EUR.</translation>
    </message>
    <message>
        <source>A date is a real day, written as year, month and day: 2024-02-06.</source>
        <translation>Дата — это существующий день, записанный как год, месяц и число: 2024-02-06.</translation>
    </message>
    <message>
        <source>An element is defined first; its current version is no older than that, and its current revision no older than its version.</source>
        <translation>Сначала элемент создаётся; его текущая версия не может быть старше этого, а текущий пересмотр — старше версии.</translation>
    </message>
    <message>
        <source>A definition tells the element from all others, which its name alone does not. Say what it is.</source>
        <translation>Определение отличает элемент от всех прочих, а одного имени для этого мало. Опишите, что он собой представляет.</translation>
    </message>
    <message>
        <source>Elements that are not deprecated still rest on one that is. Deprecate them too, or move them to its successor.</source>
        <translation>Неустаревшие элементы всё ещё опираются на устаревший. Объявите устаревшими и их или переведите на его преемника.</translation>
    </message>
    <message>
        <source>Every class and property needs a definition that tells it from all others.</source>
        <translation>Каждому классу и свойству нужно определение, отличающее его от всех прочих.</translation>
    </message>
    <message>
        <source>Every element, and every listed value, needs a preferred name.</source>
        <translation>Каждому элементу и каждому значению из списка нужно предпочтительное имя.</translation>
    </message>
    <message>
        <source>The value format of a list describes its codes. Widen the format, or change the code.</source>
        <translation>Формат значения у списка описывает его коды. Расширьте формат или измените код.</translation>
    </message>
    <message>
        <source>A value format is a kind (A, M, N, X or B for texts; NR1 to NR4 for numbers, with S if they have a sign), then a space for a fixed length or two full stops for a greatest one, then the length: X..17, NR2..3.3.</source>
        <translation>Формат значения — это вид (A, M, N, X или B для текстов; от NR1 до NR4 для чисел, с S при наличии знака), затем пробел для фиксированной длины или две точки для наибольшей, затем длина: X..17, NR2..3.3.</translation>
    </message>
    <message>
        <source>Texts take the formats A, M, N, X and B; integers NR1; reals NR2 or NR3; rationals NR4.</source>
        <translation>Текстам подходят форматы A, M, N, X и B; целым числам — NR1; действительным — NR2 или NR3; рациональным — NR4.</translation>
    </message>
    <message>
        <source>A class can import only what is visible or applicable in a class that it is a case of. Add that class, or remove the import.</source>
        <translation>Класс может импортировать только то, что видимо или применимо в классе, частным случаем которого он является. Добавьте такой класс или удалите импорт.</translation>
    </message>
    <message>
        <source>A language is given by its code of ISO 639, such as de, and a country by its code of ISO 3166, such as CH.</source>
        <translation>Язык задаётся кодом ISO 639, например de, а страна — кодом ISO 3166, например CH.</translation>
    </message>
    <message>
        <source>A text is not given in one of the dictionary&apos;s languages. Translate it.</source>
        <translation>Текст не задан на одном из языков словаря. Переведите его.</translation>
    </message>
    <message>
        <source>The file holds functional models, programs or geometry. They are kept as they are, and only their structure is checked. The list of rules shows which ones that leaves out.</source>
        <translation>Файл содержит функциональные модели, программы или геометрию. Они хранятся как есть, и проверяется только их структура. В списке правил видно, какие правила при этом пропускаются.</translation>
    </message>
    <message>
        <source>A referenced dictionary cannot be read, so what rests on it is not checked. Restore the file, or name it anew.</source>
        <translation>Ссылочный словарь не читается, поэтому всё, что на него опирается, не проверяется. Восстановите файл или укажите его заново.</translation>
    </message>
    <message>
        <source>Users cannot tell apart two subclasses of one class, or two properties that are visible together, if they have the same name. Rename one.</source>
        <translation>Пользователи не различат два подкласса одного класса или два одновременно видимых свойства с одинаковым именем. Переименуйте один из элементов.</translation>
    </message>
    <message>
        <source>Two properties that are visible together need different symbols, or tables and formulas become ambiguous. Change one.</source>
        <translation>Двум одновременно видимым свойствам нужны разные символы, иначе таблицы и формулы станут неоднозначными. Измените один из них.</translation>
    </message>
    <message>
        <source>Every class at the foot of the tree needs a value for each class-valued property above it: its own, or an inherited one.</source>
        <translation>Каждому листовому классу нужно значение — собственное или унаследованное — для каждого вышестоящего свойства со значением класса.</translation>
    </message>
    <message>
        <source>A property is made class-valued once, at the highest class for which that holds. Remove it from the subclass.</source>
        <translation>Свойство объявляют свойством со значением класса один раз — в самом верхнем классе, для которого это верно. Уберите объявление из подкласса.</translation>
    </message>
    <message>
        <source>A class-valued property serves to select classes by its value, but no class gives it one. Give the subclasses their values.</source>
        <translation>Свойство со значением класса служит для выбора классов по значению, но ни один класс его не задаёт. Задайте значения в подклассах.</translation>
    </message>
    <message>
        <source>Spaces before or after a text, or doubled in a name, cannot be seen, but upset searching and sorting.</source>
        <translation>Пробелы в начале и в конце текста и двойные пробелы в имени не видны, но мешают поиску и сортировке.</translation>
    </message>
    <message>
        <source>A named type is defined by itself, directly or through others, so it has no values. Give one of them a type of its own.</source>
        <translation>Поименованный тип определён через самого себя, прямо или через другие типы, поэтому у него нет значений. Дайте одному из них собственный тип.</translation>
    </message>
    <message>
        <source>People read a unit&apos;s text, and programs its structure. The two have to be the same unit.</source>
        <translation>Люди читают текст единицы, а программы — её структуру. Это должна быть одна и та же единица.</translation>
    </message>
    <message>
        <source>Nothing in this file uses the property or type. That is fine if it is meant for other dictionaries.</source>
        <translation>В этом файле свойство или тип нигде не используется. Это нормально, если элемент предназначен для других словарей.</translation>
    </message>
    <message>
        <source>A list, set, bag or array of values has to be built as the property&apos;s type prescribes: same kind, permitted size, suitable members. Correct the value.</source>
        <translation>Список, множество, мультимножество или массив значений должны быть устроены так, как предписывает тип свойства: тот же вид, допустимый размер, подходящие члены. Исправьте значение.</translation>
    </message>
    <message>
        <source>An array has one place for each index from its first to its last. Add or remove members, or correct the bounds.</source>
        <translation>В массиве по одному месту на каждый индекс от первого до последнего. Добавьте или удалите члены либо исправьте границы.</translation>
    </message>
    <message>
        <source>A library in standard format has an entity of its own. Write it as LIBRARY_IN_STANDARD_FORMAT instead of combining two entities.</source>
        <translation>Для библиотеки в стандартном формате есть своя сущность. Запишите её как LIBRARY_IN_STANDARD_FORMAT, а не как сочетание двух сущностей.</translation>
    </message>
    <message>
        <source>Only conditions can say under what circumstances a value holds. Take the other properties out of its context.</source>
        <translation>Только условия могут указывать, при каких обстоятельствах верно значение. Уберите остальные свойства из его контекста.</translation>
    </message>
    <message>
        <source>Only the value of a dependent property can come with conditions. Remove them, or make the property dependent.</source>
        <translation>Условия могут быть только у значения зависимого свойства. Удалите их или сделайте свойство зависимым.</translation>
    </message>
    <message>
        <source>A value can come only with the conditions on which its property depends. Remove the others, or add them to the property.</source>
        <translation>У значения могут быть только те условия, от которых зависит его свойство. Удалите остальные или добавьте их свойству.</translation>
    </message>
    <message>
        <source>A part can have values only for the properties of its class. Make the property applicable, or remove the value.</source>
        <translation>У детали могут быть значения только для свойств её класса. Сделайте свойство применимым или удалите значение.</translation>
    </message>
    <message>
        <source>A part has one value for each property. Remove the second.</source>
        <translation>У детали по одному значению на свойство. Удалите второе.</translation>
    </message>
    <message>
        <source>The translated values of a part all come in the same languages. Give them one list of languages.</source>
        <translation>Все переводимые значения детали задаются на одних и тех же языках. Дайте им общий список языков.</translation>
    </message>
    <message>
        <source>A component has to belong to a component class. Change its class or its kind.</source>
        <translation>Компонент должен относиться к классу компонентов. Измените его класс или вид.</translation>
    </message>
    <message>
        <source>A feature has to belong to a feature class. Change its class or its kind.</source>
        <translation>Особенность должна относиться к классу особенностей. Измените её класс или вид.</translation>
    </message>
    <message>
        <source>A part has to belong to a class of items, and to one of its own kind if it is a component, material or feature. Change its class.</source>
        <translation>Деталь должна относиться к классу элементов, а если это компонент, материал или особенность — к классу своего вида. Измените её класс.</translation>
    </message>
    <message>
        <source>A part has to belong to a class of items, not to a category. Change its class.</source>
        <translation>Деталь должна относиться к классу элементов, а не к категории. Измените её класс.</translation>
    </message>
    <message>
        <source>A dependent value means nothing without its conditions. Give each of them a value too.</source>
        <translation>Зависимое значение не имеет смысла без своих условий. Задайте значение и каждому из них.</translation>
    </message>
    <message>
        <source>A part can be a case only of what its class is a case of. Remove the other classes from its list, or link the classes.</source>
        <translation>Деталь может быть частным случаем только того, частным случаем чего является её класс. Удалите остальные классы из её списка или свяжите классы.</translation>
    </message>
    <message>
        <source>A material has to belong to a material class. Change its class or its kind.</source>
        <translation>Материал должен относиться к классу материалов. Измените его класс или вид.</translation>
    </message>
    <message>
        <source>A catalogue of parts holds nothing but parts. Remove the other instances.</source>
        <translation>Каталог деталей содержит только детали. Удалите остальные экземпляры.</translation>
    </message>
    <message>
        <source>A catalogue of parts has to belong to a class of items. Change its class.</source>
        <translation>Каталог деталей должен относиться к классу элементов. Измените его класс.</translation>
    </message>
    <message>
        <source>In a catalogue marked as a table, all parts have the same columns in the same order. Align them, or clear the mark.</source>
        <translation>В каталоге, отмеченном как таблица, у всех деталей одни и те же столбцы в одном порядке. Согласуйте их или снимите отметку.</translation>
    </message>
    <message>
        <source>Parts can be identified only by properties of their class. Make the property applicable, or choose another key.</source>
        <translation>Детали могут идентифицироваться только свойствами своего класса. Сделайте свойство применимым или выберите другой ключ.</translation>
    </message>
    <message>
        <source>A catalogue can hold values only for the properties of its class. Make the property applicable, or remove its values.</source>
        <translation>В каталоге могут быть значения только для свойств его класса. Сделайте свойство применимым или удалите его значения.</translation>
    </message>
    <message>
        <source>The translated values of a catalogue all come in the same languages. Give them one list of languages.</source>
        <translation>Все переводимые значения каталога задаются на одних и тех же языках. Дайте им общий список языков.</translation>
    </message>
    <message>
        <source>A catalogue holds parts of its own class only. Move the part to the catalogue of its class.</source>
        <translation>Каталог содержит детали только своего класса. Перенесите деталь в каталог её класса.</translation>
    </message>
    <message>
        <source>A property that identifies parts cannot be left blank. Enter its value.</source>
        <translation>Свойство, идентифицирующее детали, нельзя оставить пустым. Введите его значение.</translation>
    </message>
    <message>
        <source>A catalogue can sort only the properties of its class into groups. Make the property applicable, or take it out of the group.</source>
        <translation>Каталог может группировать только свойства своего класса. Сделайте свойство применимым или уберите его из группы.</translation>
    </message>
    <message>
        <source>A catalogue&apos;s version and revision go together. Give both or neither.</source>
        <translation>Версия и пересмотр каталога задаются вместе. Укажите оба или не указывайте ни одного.</translation>
    </message>
    <message>
        <source>A value has to be one that its property can take: the right kind of number, a listed code, the declared levels, a part of the right class. Correct the value.</source>
        <translation>Значение должно быть допустимым для свойства: число нужного вида, код из списка, объявленные уровни, деталь нужного класса. Исправьте значение.</translation>
    </message>
    <message>
        <source>A unit recommended for display has to measure the same thing as the property. Choose such a unit, or remove the recommendation.</source>
        <translation>Единица, рекомендуемая для отображения, должна измерять ту же величину, что и свойство. Выберите такую единицу или удалите рекомендацию.</translation>
    </message>
    <message>
        <source>A set holds each value once. Remove the repeat.</source>
        <translation>Во множестве каждое значение встречается один раз. Удалите повтор.</translation>
    </message>
    <message>
        <source>The limits on the size of a subset are in the wrong order. Make the least no greater than the greatest.</source>
        <translation>Пределы размера подмножества перепутаны. Наименьший не должен превышать наибольший.</translation>
    </message>
    <message>
        <source>A translated value needs as many entries as languages. Add or remove a translation.</source>
        <translation>У переводимого значения должно быть столько записей, сколько языков. Добавьте или удалите перевод.</translation>
    </message>
    <message>
        <source>A case-of link has to start at a class of items or of functional models. Choose such a class as its source.</source>
        <translation>Условное соотношение должно исходить из класса элементов или функциональных моделей. Выберите источником такой класс.</translation>
    </message>
    <message>
        <source>A case-of link joins classes of the same sort, items with items and models with models. Change one of its ends.</source>
        <translation>Условное соотношение связывает однородные классы: элементы с элементами, модели с моделями. Измените одну из его сторон.</translation>
    </message>
    <message>
        <source>Properties that a case-of link matches up need compatible types. Match another property, or bring the second one&apos;s type into line with the first.</source>
        <translation>У свойств, сопоставленных условным соотношением, должны быть совместимые типы. Сопоставьте другое свойство или согласуйте тип второго с типом первого.</translation>
    </message>
    <message>
        <source>A case-of link matches a property of its source class with one of its target class. Make each applicable there, or drop the pair.</source>
        <translation>Условное соотношение сопоставляет свойство исходного класса со свойством целевого. Сделайте каждое применимым в своём классе или удалите пару.</translation>
    </message>
    <message>
        <source>Only constraints on a single property can be imported. Take the class constraint off the imports.</source>
        <translation>Импортировать можно только ограничения отдельного свойства. Уберите ограничение класса из импорта.</translation>
    </message>
    <message>
        <source>A constraint can be imported only with the property that it restricts. Import the property, or drop the constraint.</source>
        <translation>Ограничение можно импортировать только вместе со свойством, на которое оно наложено. Импортируйте свойство или уберите ограничение.</translation>
    </message>
    <message>
        <source>A property keeps its constraints when it is imported. Add the missing ones to the imported constraints.</source>
        <translation>При импорте свойство сохраняет свои ограничения. Добавьте недостающие к импортируемым ограничениям.</translation>
    </message>
    <message>
        <source>A property can be imported only from a class that knows it. Add such a class to the case-of list, or drop the import.</source>
        <translation>Свойство можно импортировать только из класса, которому оно известно. Добавьте такой класс в условное соотношение или уберите импорт.</translation>
    </message>
    <message>
        <source>A data type can be imported only from a class that knows it. Add such a class to the case-of list, or drop the import.</source>
        <translation>Тип данных можно импортировать только из класса, которому он известен. Добавьте такой класс в условное соотношение или уберите импорт.</translation>
    </message>
    <message>
        <source>An address cannot be blank. Fill in something, such as the town, or remove the address.</source>
        <translation>Адрес не может быть пустым. Укажите хоть что-нибудь, например город, или удалите адрес.</translation>
    </message>
    <message>
        <source>One translation record is allowed for each language. Remove the second.</source>
        <translation>Для каждого языка допускается одна запись о переводе. Удалите вторую.</translation>
    </message>
    <message>
        <source>The original language needs no translation record. Remove that record, or correct the source language.</source>
        <translation>Исходному языку не нужна запись о переводе. Удалите эту запись или исправьте исходный язык.</translation>
    </message>
    <message>
        <source>The bounds of a list, set, bag or array are in the wrong order. Make the first no greater than the second.</source>
        <translation>Границы списка, множества, мультимножества или массива перепутаны. Первая не должна превышать вторую.</translation>
    </message>
    <message>
        <source>This edition lets a property hold only certain entities, such as placements, representations, dates, people and addresses. Name one of them, or choose another type.</source>
        <translation>В этом издании свойство может содержать лишь некоторые сущности, например размещения, представления, даты, лица и адреса. Укажите одну из них или выберите другой тип.</translation>
    </message>
    <message>
        <source>A file says which language it is in either once for all or with each translation. Use exactly one of these two ways.</source>
        <translation>Язык файла указывается либо один раз для всего, либо при каждом переводе. Используйте ровно один из этих способов.</translation>
    </message>
    <message>
        <source>A class that uses a property also needs the property&apos;s named type. Add the type to this class or to one above it, or import it.</source>
        <translation>Классу, использующему свойство, нужен и поименованный тип этого свойства. Добавьте тип в этот или вышестоящий класс либо импортируйте его.</translation>
    </message>
    <message>
        <source>A file that claims to follow ISO 13584-25 has to give a recognised status, a conformance class from 2 to 7, 10 or 11, and standard protocols. Correct the claim.</source>
        <translation>В файле, заявляющем соответствие ISO 13584-25, должны быть указаны признанный статус, класс соответствия от 2 до 7, 10 или 11 и стандартные протоколы. Исправьте эти сведения.</translation>
    </message>
    <message>
        <source>A unit marked as non-SI cannot also be an SI, converted or context-dependent unit. Keep one kind.</source>
        <translation>Единица, отмеченная как внесистемная, не может быть одновременно единицей СИ, пересчитываемой или контекстно-зависимой. Оставьте один вид.</translation>
    </message>
    <message>
        <source>A file describes a single dictionary or library. Remove the second, or move it to a file of its own.</source>
        <translation>Файл описывает один словарь или одну библиотеку. Удалите второе описание или перенесите его в отдельный файл.</translation>
    </message>
    <message>
        <source>This type has to name the entity AXIS1_PLACEMENT. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Этот тип должен называть сущность AXIS1_PLACEMENT. Добавьте её, поставив впереди имя схемы и точку.</translation>
    </message>
    <message>
        <source>This type has to name the entity AXIS2_PLACEMENT_2D. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Этот тип должен называть сущность AXIS2_PLACEMENT_2D. Добавьте её, поставив впереди имя схемы и точку.</translation>
    </message>
    <message>
        <source>This type has to name the entity AXIS2_PLACEMENT_3D. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Этот тип должен называть сущность AXIS2_PLACEMENT_3D. Добавьте её, поставив впереди имя схемы и точку.</translation>
    </message>
    <message>
        <source>A greatest number of members needs a least number too. Enter one; 0 will do.</source>
        <translation>Если задано наибольшее число членов, нужно и наименьшее. Введите его; подойдёт 0.</translation>
    </message>
    <message>
        <source>The least number of members cannot be below zero. Enter 0 or more.</source>
        <translation>Наименьшее число членов не может быть отрицательным. Введите 0 или больше.</translation>
    </message>
    <message>
        <source>The least number of members has to lie between zero and the greatest number. Correct the bounds.</source>
        <translation>Наименьшее число членов должно лежать между нулём и наибольшим. Исправьте границы.</translation>
    </message>
    <message>
        <source>A category can stand only below other categories. Remove the other classes from its parents.</source>
        <translation>Категория может стоять только под другими категориями. Удалите остальные классы из числа её родителей.</translation>
    </message>
    <message>
        <source>A category has parent categories in place of a superclass. Clear the superclass.</source>
        <translation>У категории вместо суперкласса родительские категории. Уберите суперкласс.</translation>
    </message>
    <message>
        <source>A category only groups classes and has no properties. Move them to an item class.</source>
        <translation>Категория лишь группирует классы и не имеет свойств. Перенесите их в класс элементов.</translation>
    </message>
    <message>
        <source>A category only groups classes and has no data types. Move them to an item class.</source>
        <translation>Категория лишь группирует классы и не имеет типов данных. Перенесите их в класс элементов.</translation>
    </message>
    <message>
        <source>A category only groups classes and has no constraints. Move them to an item class.</source>
        <translation>Категория лишь группирует классы и не имеет ограничений. Перенесите их в класс элементов.</translation>
    </message>
    <message>
        <source>A property cannot be defined in a category. Give it an item class as its scope.</source>
        <translation>Свойство нельзя определить в категории. Назначьте его классом определения класс элементов.</translation>
    </message>
    <message>
        <source>A category has no class-valued properties. Remove them from it.</source>
        <translation>У категории нет свойств со значением класса. Уберите их из неё.</translation>
    </message>
    <message>
        <source>A category cannot fix the value of a property. Remove its class constants.</source>
        <translation>Категория не может фиксировать значение свойства. Удалите её значения класса.</translation>
    </message>
    <message>
        <source>A class cannot be above itself in the tree. Give one class of the loop another superclass.</source>
        <translation>Класс не может стоять в дереве выше самого себя. Назначьте одному из классов цикла другой суперкласс.</translation>
    </message>
    <message>
        <source>A property can be used only in the class where it is defined and below it. Define it higher up, or import it through case-of.</source>
        <translation>Свойство можно использовать только в классе, где оно определено, и ниже. Определите его выше или импортируйте через условное соотношение.</translation>
    </message>
    <message>
        <source>A data type can be used only in the class where it is defined and below it. Define it higher up, or import it through case-of.</source>
        <translation>Тип данных можно использовать только в классе, где он определён, и ниже. Определите его выше или импортируйте через условное соотношение.</translation>
    </message>
    <message>
        <source>A property that a class inherits must not be listed again. Remove it from the lower class.</source>
        <translation>Свойство, которое класс наследует, нельзя перечислять повторно. Уберите его из нижестоящего класса.</translation>
    </message>
    <message>
        <source>A property that a higher class lists or imports is inherited and must not be listed again. Remove it from the lower class.</source>
        <translation>Свойство, которое перечисляет или импортирует вышестоящий класс, наследуется, и перечислять его повторно нельзя. Уберите его из нижестоящего класса.</translation>
    </message>
    <message>
        <source>A data type that a class inherits must not be listed again. Remove it from the lower class.</source>
        <translation>Тип данных, который класс наследует, нельзя перечислять повторно. Уберите его из нижестоящего класса.</translation>
    </message>
    <message>
        <source>A class that uses a dependent property needs its conditions too. Make them applicable here or higher up.</source>
        <translation>Классу, использующему зависимое свойство, нужны и его условия. Сделайте их применимыми здесь или выше.</translation>
    </message>
    <message>
        <source>A data type that a higher class lists or imports is inherited and must not be listed again. Remove it from the lower class.</source>
        <translation>Тип данных, который перечисляет или импортирует вышестоящий класс, наследуется, и перечислять его повторно нельзя. Уберите его из нижестоящего класса.</translation>
    </message>
    <message>
        <source>A constraint has to make sense for the type of its property: a range for a number, a pattern for a text, and so on. Change the constraint or the property.</source>
        <translation>Ограничение должно иметь смысл для типа своего свойства: диапазон для числа, шаблон для текста и т. д. Измените ограничение или свойство.</translation>
    </message>
    <message>
        <source>A configuration constraint can depend only on properties of its class. Make the property applicable, or take it out of the precondition.</source>
        <translation>Ограничение конфигурации может зависеть только от свойств своего класса. Сделайте свойство применимым или уберите его из предусловия.</translation>
    </message>
    <message>
        <source>A class can constrain only properties that it knows. Move the constraint to a class where the property is visible, or import the property.</source>
        <translation>Класс может ограничивать только известные ему свойства. Перенесите ограничение в класс, где свойство видимо, или импортируйте свойство.</translation>
    </message>
    <message>
        <source>Keywords with and without a language cannot be mixed in one class. Give a language to all of them or to none.</source>
        <translation>В одном классе нельзя смешивать ключевые слова с языком и без языка. Укажите язык у всех или ни у одного.</translation>
    </message>
    <message>
        <source>A property is made class-valued in the class that lists it. Add it to this class&apos;s own properties, or mark it in the class that has it.</source>
        <translation>Свойством со значением класса свойство объявляют в том классе, который его перечисляет. Добавьте его к собственным свойствам этого класса или отметьте в классе, где оно есть.</translation>
    </message>
    <message>
        <source>A class can fix the value of a class-valued property only. Mark the property as class-valued here or higher up, or remove the value.</source>
        <translation>Класс может фиксировать значение только у свойства со значением класса. Отметьте так свойство здесь или выше либо удалите значение.</translation>
    </message>
    <message>
        <source>A value that a class fixes holds for all the classes below it. Remove the value that contradicts it.</source>
        <translation>Значение, зафиксированное классом, действует во всех нижестоящих классах. Удалите противоречащее ему значение.</translation>
    </message>
    <message>
        <source>Two classes of one supplier cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>У двух классов одного поставщика не могут совпадать код и версия. Дайте одному новый код или объедините их.</translation>
    </message>
    <message>
        <source>The limit for the code of a class is 14 characters. Shorten it.</source>
        <translation>Код класса — не более 14 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>The limit for the code of a class is 35 characters. Shorten it.</source>
        <translation>Код класса — не более 35 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>A class can fix the value of a property only if that has a list of codes. Change the property&apos;s type, or remove the value.</source>
        <translation>Класс может фиксировать значение свойства, только если у того есть список кодов. Измените тип свойства или удалите значение.</translation>
    </message>
    <message>
        <source>The value that a class fixes has to be one that the property can take. Choose a value of its type or from its list.</source>
        <translation>Значение, которое фиксирует класс, должно быть допустимым для свойства. Выберите значение его типа или из его списка.</translation>
    </message>
    <message>
        <source>The value that a class fixes has to be in the property&apos;s list. Choose a listed code, or add this one to the list.</source>
        <translation>Значение, которое фиксирует класс, должно быть в списке свойства. Выберите код из списка или добавьте в список этот.</translation>
    </message>
    <message>
        <source>Full stops are not allowed in codes, versions and revisions. Leave them out, or use an underscore.</source>
        <translation>В кодах, версиях и пересмотрах недопустимы точки. Уберите их или используйте подчёркивание.</translation>
    </message>
    <message>
        <source>The sign # separates the parts of an identifier, so it is not allowed in codes, versions and revisions. Leave it out.</source>
        <translation>Знак # разделяет части идентификатора, поэтому недопустим в кодах, версиях и пересмотрах. Уберите его.</translation>
    </message>
    <message>
        <source>Hyphens are not allowed in codes, versions and revisions. Leave them out, or use an underscore.</source>
        <translation>В кодах, версиях и пересмотрах недопустимы дефисы. Уберите их или используйте подчёркивание.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in codes, versions and revisions. Leave them out, or use an underscore.</source>
        <translation>В кодах, версиях и пересмотрах недопустимы пробелы. Уберите их или используйте подчёркивание.</translation>
    </message>
    <message>
        <source>Codes, versions and revisions cannot be left blank. Enter one.</source>
        <translation>Коды, версии и пересмотры нельзя оставлять пустыми. Введите значение.</translation>
    </message>
    <message>
        <source>A component class can be a case of component classes only. Remove the others from its case-of list.</source>
        <translation>Класс компонентов может быть частным случаем только классов компонентов. Уберите остальные из его условного соотношения.</translation>
    </message>
    <message>
        <source>A context restriction can limit only the conditions on which its property depends. Remove the limits on anything else.</source>
        <translation>Ограничение контекста может сужать только условия, от которых зависит его свойство. Уберите ограничения всего остального.</translation>
    </message>
    <message>
        <source>A context restriction is made of plain limits on values. Remove any other kind of constraint from it.</source>
        <translation>Ограничение контекста состоит из простых ограничений значений. Уберите из него ограничения других видов.</translation>
    </message>
    <message>
        <source>Only a dependent property has a context to restrict. Choose such a property, or use an integrity constraint.</source>
        <translation>Контекст, который можно ограничить, есть только у зависимого свойства. Выберите такое свойство или используйте ограничение целостности.</translation>
    </message>
    <message>
        <source>A currency is given by three letters, such as EUR. Use its ISO 4217 code.</source>
        <translation>Валюта задаётся тремя буквами, например EUR. Используйте её код по ISO 4217.</translation>
    </message>
    <message>
        <source>A constraint has to make sense for the type that carries it: a range for a number, a pattern for a text, and so on. Change or remove the constraint.</source>
        <translation>Ограничение должно иметь смысл для типа, на который наложено: диапазон для числа, шаблон для текста и т. д. Измените или удалите ограничение.</translation>
    </message>
    <message>
        <source>Two data types defined in one class cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>У двух типов данных, определённых в одном классе, не могут совпадать код и версия. Дайте одному новый код или объедините их.</translation>
    </message>
    <message>
        <source>Two data types of one supplier cannot have the same code and version, even in different classes. Give one a new code, or merge them.</source>
        <translation>У двух типов данных одного поставщика не могут совпадать код и версия, даже в разных классах. Дайте одному новый код или объедините их.</translation>
    </message>
    <message>
        <source>The limit for the code of a data type is 14 characters. Shorten it.</source>
        <translation>Код типа данных — не более 14 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>The limit for the code of a data type is 35 characters. Shorten it.</source>
        <translation>Код типа данных — не более 35 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>Dates are written year first, as in 2024-02-06. Respell the date.</source>
        <translation>Даты записываются начиная с года, например 2024-02-06. Перепишите дату.</translation>
    </message>
    <message>
        <source>A property can depend on conditions only. Make the other property a condition, or remove the dependency.</source>
        <translation>Свойство может зависеть только от условий. Сделайте другое свойство условием или удалите зависимость.</translation>
    </message>
    <message>
        <source>A derived unit combines units or raises one to a power. For a single unit to the power 1, use that unit itself.</source>
        <translation>Производная единица сочетает единицы или возводит единицу в степень. Вместо одной единицы в степени 1 используйте саму эту единицу.</translation>
    </message>
    <message>
        <source>A property&apos;s classification is three characters long, such as T03. Correct it, or leave it out.</source>
        <translation>Классификация свойства состоит из трёх знаков, например T03. Исправьте её или не указывайте.</translation>
    </message>
    <message>
        <source>A deprecation mark, even one that says no, needs a text on how to read it. Write the text, or clear the mark.</source>
        <translation>Отметке об устаревании, даже со значением «нет», нужен текст о том, как её понимать. Напишите текст или снимите отметку.</translation>
    </message>
    <message>
        <source>The dictionary lists its classes so that each comes after those that it relies on. Reorder the list, and add any class that is missing.</source>
        <translation>Словарь перечисляет классы так, чтобы каждый шёл после тех, на которые опирается. Измените порядок и добавьте недостающие классы.</translation>
    </message>
    <message>
        <source>A dictionary with an identifier says whether it is complete, and one without does not. Give both or neither.</source>
        <translation>У словаря с идентификатором указывается, полон ли он, а у словаря без идентификатора — нет. Укажите и то, и другое или ничего.</translation>
    </message>
    <message>
        <source>A dictionary is identified by the supplier who is responsible for it. Name the same supplier in both places.</source>
        <translation>Словарь идентифицирует тот поставщик, который за него отвечает. Укажите в обоих местах одного поставщика.</translation>
    </message>
    <message>
        <source>An update needs an identifier of its own and cannot be complete. Identify it and mark it as incomplete.</source>
        <translation>Обновлению нужен собственный идентификатор, и оно не может быть полным. Задайте идентификатор и отметьте его как неполное.</translation>
    </message>
    <message>
        <source>An update agreement makes sense only in an update. Name the dictionary that is updated, or remove the agreement.</source>
        <translation>Соглашение об обновлении имеет смысл только в обновлении. Укажите обновляемый словарь или удалите соглашение.</translation>
    </message>
    <message>
        <source>An update follows an earlier release of the same dictionary. Keep the code and supplier, and raise the version or revision.</source>
        <translation>Обновление следует за более ранним выпуском того же словаря. Сохраните код и поставщика и повысьте версию или пересмотр.</translation>
    </message>
    <message>
        <source>The limit for the code of a dictionary is 80 characters. Shorten it.</source>
        <translation>Код словаря — не более 80 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>The limit for the code of a dictionary is 131 characters. Shorten it.</source>
        <translation>Код словаря — не более 131 знака. Сократите его.</translation>
    </message>
    <message>
        <source>A dictionary&apos;s code and version are declared once for its supplier. Remove the repeat, or change its version.</source>
        <translation>Код и версия словаря объявляются у его поставщика один раз. Удалите повтор или измените его версию.</translation>
    </message>
    <message>
        <source>The type of a list, set, bag or array names the entity AGGREGATE_TYPE and no other. Write it with the schema&apos;s name and a full stop in front.</source>
        <translation>Тип списка, множества, мультимножества или массива называет только сущность AGGREGATE_TYPE. Запишите её, поставив впереди имя схемы и точку.</translation>
    </message>
    <message>
        <source>The meanings of enumerated values are numbered 1, 2, 3 and so on, one for each value. Renumber or complete them.</source>
        <translation>Расшифровки перечисляемых значений нумеруются 1, 2, 3 и т. д., по одной на значение. Перенумеруйте или дополните их.</translation>
    </message>
    <message>
        <source>A file that names its library structure has to describe one dictionary or library. Add it, or remove the identification.</source>
        <translation>Файл, в котором названа структура библиотеки, должен описывать один словарь или одну библиотеку. Добавьте описание или удалите идентификацию.</translation>
    </message>
    <message>
        <source>A class cannot describe both features and components. Keep one kind.</source>
        <translation>Класс не может описывать одновременно особенности и компоненты. Оставьте один вид.</translation>
    </message>
    <message>
        <source>A class cannot describe both features and materials. Keep one kind.</source>
        <translation>Класс не может описывать одновременно особенности и материалы. Оставьте один вид.</translation>
    </message>
    <message>
        <source>A feature class can be a case of feature classes only. Remove the others from its case-of list.</source>
        <translation>Класс особенностей может быть частным случаем только классов особенностей. Уберите остальные из его условного соотношения.</translation>
    </message>
    <message>
        <source>A filter works only on a property with a list of values. Choose such a property, or remove the filter.</source>
        <translation>Фильтр работает только со свойством, у которого есть список значений. Выберите такое свойство или удалите фильтр.</translation>
    </message>
    <message>
        <source>A filter can pick only values that its property can take. Remove the others.</source>
        <translation>Фильтр может отбирать только значения, допустимые для его свойства. Удалите остальные.</translation>
    </message>
    <message>
        <source>The limit for the citation of a source document is 255 characters, in each language. Shorten it.</source>
        <translation>Ссылка на исходный документ — не более 255 знаков на каждом языке. Сократите её.</translation>
    </message>
    <message>
        <source>A measure needs a unit. Describe one, or give its identifier.</source>
        <translation>Мере нужна единица. Опишите её или укажите её идентификатор.</translation>
    </message>
    <message>
        <source>Alternative units and their identifiers go in pairs. Make the lists match, or give only one of them.</source>
        <translation>Альтернативные единицы и их идентификаторы идут парами. Согласуйте списки или оставьте только один.</translation>
    </message>
    <message>
        <source>An alternative unit needs a symbol by which a value can name it. Enter its text.</source>
        <translation>Альтернативной единице нужен символ, по которому её можно назвать в значении. Введите её текст.</translation>
    </message>
    <message>
        <source>The limit for the identifier of a constraint, unit or value is 290 characters. Shorten it.</source>
        <translation>Идентификатор ограничения, единицы или значения — не более 290 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>A class can fix the value of a property that one class, this or a higher one, both lists and marks as class-valued. Mark it there, or remove the value.</source>
        <translation>Класс может фиксировать значение свойства, которое один и тот же класс — этот или вышестоящий — и перечисляет, и объявляет свойством со значением класса. Отметьте его там или удалите значение.</translation>
    </message>
    <message>
        <source>A case-of class can stand only below a class of items. Choose another superclass.</source>
        <translation>Условный класс может стоять только под классом элементов. Выберите другой суперкласс.</translation>
    </message>
    <message>
        <source>A class of items can be a case only of classes of items, and components, materials and features keep to their own kind. Remove the others from its case-of list.</source>
        <translation>Класс элементов может быть частным случаем только классов элементов, а компоненты, материалы и особенности — только классов своего вида. Уберите остальные из его условного соотношения.</translation>
    </message>
    <message>
        <source>A class of items can be a case only of classes of items. Remove the others from its case-of list.</source>
        <translation>Класс элементов может быть частным случаем только классов элементов. Уберите остальные из его условного соотношения.</translation>
    </message>
    <message>
        <source>A case-of class can make class-valued only what it lists or imports itself. Add or import the property, or clear the mark.</source>
        <translation>Условный класс может объявить свойством со значением класса только то, что сам перечисляет или импортирует. Добавьте или импортируйте свойство либо снимите отметку.</translation>
    </message>
    <message>
        <source>Importing a property cannot turn it into a class-valued one. Clear the mark, or set it in the source class too.</source>
        <translation>Импорт не может превратить свойство в свойство со значением класса. Снимите отметку или поставьте её и в исходном классе.</translation>
    </message>
    <message>
        <source>An imported property keeps the value that its source class fixes. Use the same value.</source>
        <translation>Импортированное свойство сохраняет значение, зафиксированное исходным классом. Используйте то же значение.</translation>
    </message>
    <message>
        <source>A class-valued property stays so when it is imported. Mark it as class-valued here.</source>
        <translation>Свойство со значением класса остаётся таким и при импорте. Отметьте его так и здесь.</translation>
    </message>
    <message>
        <source>A class cannot contradict a value fixed by a class of which it is a case. Use the same value, or remove it.</source>
        <translation>Класс не может противоречить значению, которое зафиксировано классом, частным случаем которого он является. Используйте то же значение или удалите его.</translation>
    </message>
    <message>
        <source>Translated names all follow one list of languages. Translate the preferred and short name into each, and give every synonym a language.</source>
        <translation>У всех переводимых имён один список языков. Переведите предпочтительное и краткое имя на каждый из них и укажите язык каждого синонима.</translation>
    </message>
    <message>
        <source>A synonym has to be in one of the languages of the names. Change its language, or add that language.</source>
        <translation>Синоним должен быть на одном из языков имён. Измените его язык или добавьте этот язык.</translation>
    </message>
    <message>
        <source>Names without a list of languages cannot be translated. Give the list, or keep one language.</source>
        <translation>Имена без списка языков нельзя переводить. Задайте список или оставьте один язык.</translation>
    </message>
    <message>
        <source>A language is given by two or three letters, such as en. Use its ISO 639 code.</source>
        <translation>Язык задаётся двумя или тремя буквами, например en. Используйте его код по ISO 639.</translation>
    </message>
    <message>
        <source>A country is given by two letters, such as GB. Use its ISO 3166 code, or leave it out.</source>
        <translation>Страна задаётся двумя буквами, например GB. Используйте её код по ISO 3166 или не указывайте её.</translation>
    </message>
    <message>
        <source>Minimum, nominal, typical and maximum values are numbers. Choose a number type for the levels.</source>
        <translation>Минимальное, номинальное, типовое и максимальное значения — числа. Выберите для уровней числовой тип.</translation>
    </message>
    <message>
        <source>Minimum, nominal, typical and maximum values are measures. Choose a whole or real number with a unit for the levels.</source>
        <translation>Минимальное, номинальное, типовое и максимальное значения — меры. Выберите для уровней целое или действительное число с единицей.</translation>
    </message>
    <message>
        <source>Levels are listed as minimum, nominal, typical, maximum. Put the first two in that order.</source>
        <translation>Порядок уровней: минимальный, номинальный, типовой, максимальный. Упорядочьте первые два.</translation>
    </message>
    <message>
        <source>Levels are listed as minimum, nominal, typical, maximum. Put the second and third in that order.</source>
        <translation>Порядок уровней: минимальный, номинальный, типовой, максимальный. Упорядочьте второй и третий.</translation>
    </message>
    <message>
        <source>Levels are listed as minimum, nominal, typical, maximum. Put the last two in that order.</source>
        <translation>Порядок уровней: минимальный, номинальный, типовой, максимальный. Упорядочьте последние два.</translation>
    </message>
    <message>
        <source>A material class can be a case of material classes only. Remove the others from its case-of list.</source>
        <translation>Класс материалов может быть частным случаем только классов материалов. Уберите остальные из его условного соотношения.</translation>
    </message>
    <message>
        <source>Conformance classes 4 and 7 allow a list of lists, but nothing deeper. Flatten the type, or claim another class.</source>
        <translation>Классы соответствия 4 и 7 допускают список списков, но не глубже. Уменьшите вложенность типа или заявите другой класс.</translation>
    </message>
    <message>
        <source>A list of codes holds texts, not numbers. Write each code as a text, or change the type.</source>
        <translation>Список кодов содержит тексты, а не числа. Запишите каждый код как текст или измените тип.</translation>
    </message>
    <message>
        <source>A list of numbered values holds whole numbers, not texts. Number each value, or change the type.</source>
        <translation>Список нумерованных значений содержит целые числа, а не тексты. Пронумеруйте значения или измените тип.</translation>
    </message>
    <message>
        <source>This type has to name the entity PLACEMENT. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Этот тип должен называть сущность PLACEMENT. Добавьте её, поставив впереди имя схемы и точку.</translation>
    </message>
    <message>
        <source>The limit for a preferred name is 70 characters, in each language. Shorten it.</source>
        <translation>Предпочтительное имя — не более 70 знаков на каждом языке. Сократите его.</translation>
    </message>
    <message>
        <source>The limit for a preferred name is 255 characters, in each language. Shorten it.</source>
        <translation>Предпочтительное имя — не более 255 знаков на каждом языке. Сократите его.</translation>
    </message>
    <message>
        <source>A list of languages is written once and shared. Merge the equal lists.</source>
        <translation>Список языков записывается один раз и используется совместно. Объедините одинаковые списки.</translation>
    </message>
    <message>
        <source>Two properties defined in one class cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>У двух свойств, определённых в одном классе, не могут совпадать код и версия. Дайте одному новый код или объедините их.</translation>
    </message>
    <message>
        <source>Two properties of one supplier cannot have the same code and version, even in different classes. Give one a new code, or merge them.</source>
        <translation>У двух свойств одного поставщика не могут совпадать код и версия, даже в разных классах. Дайте одному новый код или объедините их.</translation>
    </message>
    <message>
        <source>The limit for the code of a property is 14 characters. Shorten it.</source>
        <translation>Код свойства — не более 14 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>The limit for the code of a property is 35 characters. Shorten it.</source>
        <translation>Код свойства — не более 35 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>The ends of the range are in the wrong order. Make the minimum no greater than the maximum.</source>
        <translation>Границы диапазона перепутаны. Минимум не должен превышать максимум.</translation>
    </message>
    <message>
        <source>The ends of a range are numbers of one kind. Write both as whole numbers or both with a decimal point.</source>
        <translation>Границы диапазона — числа одного вида. Запишите обе как целые или обе с десятичной точкой.</translation>
    </message>
    <message>
        <source>A range has to say whether its minimum is itself allowed. Mark it as included or excluded.</source>
        <translation>У диапазона должно быть указано, допустим ли сам минимум. Отметьте, включён он или исключён.</translation>
    </message>
    <message>
        <source>A range has to say whether its maximum is itself allowed. Mark it as included or excluded.</source>
        <translation>У диапазона должно быть указано, допустим ли сам максимум. Отметьте, включён он или исключён.</translation>
    </message>
    <message>
        <source>The limit for a revision is 3 characters. Shorten it.</source>
        <translation>Номер пересмотра — не более 3 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>A revision is a number, such as 01. Use digits only.</source>
        <translation>Пересмотр задаётся числом, например 01. Используйте только цифры.</translation>
    </message>
    <message>
        <source>A subset cannot be larger than the set may be. Lower its greatest size, or raise the set&apos;s.</source>
        <translation>Подмножество не может быть больше, чем допустимо для множества. Уменьшите его наибольший размер или увеличьте размер множества.</translation>
    </message>
    <message>
        <source>Even the smallest set has to be able to yield a subset. Lower the subset&apos;s least size, or raise the set&apos;s.</source>
        <translation>Подмножество должно получаться даже из наименьшего множества. Уменьшите наименьший размер подмножества или увеличьте размер множества.</translation>
    </message>
    <message>
        <source>The limit for a short name is 30 characters, in each language. Shorten it.</source>
        <translation>Краткое имя — не более 30 знаков на каждом языке. Сократите его.</translation>
    </message>
    <message>
        <source>A file is given its overall language once. Remove the second assignment.</source>
        <translation>Общий язык назначается файлу один раз. Удалите второе назначение.</translation>
    </message>
    <message>
        <source>The limit for the citation of a source document is 80 characters. Shorten it.</source>
        <translation>Ссылка на исходный документ — не более 80 знаков. Сократите её.</translation>
    </message>
    <message>
        <source>The least length of a text has to lie between zero and its greatest length. Correct the limits.</source>
        <translation>Наименьшая длина текста должна лежать между нулём и наибольшей. Исправьте пределы.</translation>
    </message>
    <message>
        <source>A supplier&apos;s code is declared once in a file. Merge the two suppliers, or correct a code.</source>
        <translation>Код поставщика объявляется в файле один раз. Объедините двух поставщиков или исправьте код.</translation>
    </message>
    <message>
        <source>The limit for the code of a supplier is 70 characters. Shorten it.</source>
        <translation>Код поставщика — не более 70 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>The limit for the code of a supplier is 149 characters. Shorten it.</source>
        <translation>Код поставщика — не более 149 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>The limit for a synonym is 70 characters. Shorten it.</source>
        <translation>Синоним — не более 70 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>The limit for a synonym is 255 characters. Shorten it.</source>
        <translation>Синоним — не более 255 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>A translated name needs as many entries as languages. Add or remove a translation.</source>
        <translation>У переводимого имени должно быть столько записей, сколько языков. Добавьте или удалите перевод.</translation>
    </message>
    <message>
        <source>A translated text needs as many entries as languages. Add or remove a translation.</source>
        <translation>У переводимого текста должно быть столько записей, сколько языков. Добавьте или удалите перевод.</translation>
    </message>
    <message>
        <source>An identifier stands for one constraint. Give the other a new identifier.</source>
        <translation>Идентификатор обозначает одно ограничение. Дайте другому новый идентификатор.</translation>
    </message>
    <message>
        <source>The limit for the code of a value and for the coded name of a class is 18 characters. Shorten it.</source>
        <translation>Код значения и кодированное имя класса — не более 18 знаков. Сократите запись.</translation>
    </message>
    <message>
        <source>The limit for the code of a value and for the coded name of a class is 35 characters. Shorten it.</source>
        <translation>Код значения и кодированное имя класса — не более 35 знаков. Сократите запись.</translation>
    </message>
    <message>
        <source>The values of a translated list all come in the list&apos;s languages. Translate the name of each value into them.</source>
        <translation>Все значения переводимого списка задаются на языках списка. Переведите на них имя каждого значения.</translation>
    </message>
    <message>
        <source>A code stands for one value of a list. Change or remove the repeat.</source>
        <translation>Код обозначает одно значение списка. Измените или удалите повтор.</translation>
    </message>
    <message>
        <source>A value&apos;s name can be translated only if its list names the languages. Give the list its languages, or keep one language.</source>
        <translation>Имя значения можно переводить, только если у его списка указаны языки. Задайте языки списка или оставьте один язык.</translation>
    </message>
    <message>
        <source>A value&apos;s definition can be translated only if its list names the languages. Give the list its languages, or keep one language.</source>
        <translation>Определение значения можно переводить, только если у его списка указаны языки. Задайте языки списка или оставьте один язык.</translation>
    </message>
    <message>
        <source>The limit for a value format is 80 characters. Shorten it.</source>
        <translation>Формат значения — не более 80 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>The limit for a version is 9 characters. Shorten it.</source>
        <translation>Номер версии — не более 9 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>The limit for a version is 10 characters. Shorten it.</source>
        <translation>Номер версии — не более 10 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>A version is a number, such as 001. Use digits only.</source>
        <translation>Версия задаётся числом, например 001. Используйте только цифры.</translation>
    </message>
    <message>
        <source>A web address has to be complete. Start it with a scheme such as https://.</source>
        <translation>Веб-адрес должен быть полным. Начните его со схемы, например https://.</translation>
    </message>
    <message>
        <source>A class keeps all its documents in one relationship, and all its tables in another. Merge the relationships of one kind.</source>
        <translation>Класс хранит все свои документы в одном соотношении, а все таблицы — в другом. Объедините соотношения одного вида.</translation>
    </message>
    <message>
        <source>A document can be attached only to the class where it is defined and to those below it. Define it higher up, or detach it.</source>
        <translation>Документ можно прикрепить только к классу, где он определён, и к нижестоящим. Определите его выше или открепите.</translation>
    </message>
    <message>
        <source>The pictures and messages of a catalogue are told apart by their codes. Give one of the two a new code.</source>
        <translation>Изображения и сообщения каталога различаются по кодам. Дайте одному из двух новый код.</translation>
    </message>
    <message>
        <source>A file&apos;s transfer encoding has to be a known one. Choose 7bit, 8bit, binary, quoted-printable or base64.</source>
        <translation>Кодировка передачи файла должна быть известной. Выберите 7bit, 8bit, binary, quoted-printable или base64.</translation>
    </message>
    <message>
        <source>A dictionary in standard format uses only the file protocols that its library structure or view exchange protocols allow. List the protocol there, or remove it.</source>
        <translation>Словарь в стандартном формате использует только те файловые протоколы, которые допускают его структура библиотеки или протоколы обмена видами. Укажите протокол там или удалите его.</translation>
    </message>
    <message>
        <source>Two documents defined in one class cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>У двух документов, определённых в одном классе, не могут совпадать код и версия. Дайте одному новый код или объедините их.</translation>
    </message>
    <message>
        <source>The limit for the code of a document is 14 characters. Shorten it.</source>
        <translation>Код документа — не более 14 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>A translated document needs as many web addresses as languages. Add or remove an address.</source>
        <translation>У переведённого документа должно быть столько веб-адресов, сколько языков. Добавьте или удалите адрес.</translation>
    </message>
    <message>
        <source>The icon that opens a catalogue has to be one of its external items. Add it to them.</source>
        <translation>Значок, открывающий каталог, должен быть одним из его внешних элементов. Добавьте его к ним.</translation>
    </message>
    <message>
        <source>The message on a catalogue&apos;s content has to be one of its external items. Add it to them.</source>
        <translation>Сообщение о содержимом каталога должно быть одним из его внешних элементов. Добавьте его к ним.</translation>
    </message>
    <message>
        <source>The icons for creating a part have to be external items of the catalogue. Add them.</source>
        <translation>Значки для создания детали должны быть внешними элементами каталога. Добавьте их.</translation>
    </message>
    <message>
        <source>The message on creating a part has to be an external item of the catalogue. Add it to them.</source>
        <translation>Сообщение о создании детали должно быть внешним элементом каталога. Добавьте его к ним.</translation>
    </message>
    <message>
        <source>Illustrations for print have to be external items of the catalogue. Add them.</source>
        <translation>Иллюстрации для печати должны быть внешними элементами каталога. Добавьте их.</translation>
    </message>
    <message>
        <source>Illustrations for the screen have to be external items of the catalogue. Add them.</source>
        <translation>Иллюстрации для экрана должны быть внешними элементами каталога. Добавьте их.</translation>
    </message>
    <message>
        <source>An illustration for print has to be a still picture of known size. Give its width and height, or choose another.</source>
        <translation>Иллюстрация для печати должна быть неподвижным изображением известного размера. Укажите её ширину и высоту или выберите другую.</translation>
    </message>
    <message>
        <source>An illustration for the screen has to be of known size. Give its width and height.</source>
        <translation>Размер иллюстрации для экрана должен быть известен. Укажите её ширину и высоту.</translation>
    </message>
    <message>
        <source>The limit for the name under which a file is delivered is 18 characters. Shorten it.</source>
        <translation>Имя, под которым поставляется файл, — не более 18 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the name of a file. Rename it.</source>
        <translation>В имени файла недопустимы пробелы. Переименуйте его.</translation>
    </message>
    <message>
        <source>Spaces, full stops and hyphens are not allowed in a protocol&apos;s name. Use underscores.</source>
        <translation>В имени протокола недопустимы пробелы, точки и дефисы. Используйте подчёркивания.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in a protocol&apos;s version. Leave them out.</source>
        <translation>В версии протокола недопустимы пробелы. Уберите их.</translation>
    </message>
    <message>
        <source>Content under the HTTP protocol is made of HTTP files, and other content is not. Change the protocol or the kind of file.</source>
        <translation>Содержимое с протоколом HTTP состоит из файлов HTTP, а прочее содержимое — нет. Измените протокол или вид файла.</translation>
    </message>
    <message>
        <source>No attribute of this edition has this type, so the rule always holds.</source>
        <translation>В этом издании нет атрибутов такого типа, поэтому правило всегда выполняется.</translation>
    </message>
    <message>
        <source>The limit for the code of a picture or message is 128 characters. Shorten it.</source>
        <translation>Код изображения или сообщения — не более 128 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the code of a picture or message. Leave them out.</source>
        <translation>В коде изображения или сообщения недопустимы пробелы. Уберите их.</translation>
    </message>
    <message>
        <source>A class keeps its files in a single directory. Merge its directories.</source>
        <translation>Класс хранит свои файлы в одной директории. Объедините его директории.</translation>
    </message>
    <message>
        <source>The limit for the name of a directory is 128 characters. Shorten it.</source>
        <translation>Имя директории — не более 128 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the name of a directory. Rename it.</source>
        <translation>В имени директории недопустимы пробелы. Переименуйте её.</translation>
    </message>
    <message>
        <source>The files of a document belong in the directory of the class where it is defined. Move them there.</source>
        <translation>Файлы документа должны лежать в директории класса, где он определён. Перенесите их туда.</translation>
    </message>
    <message>
        <source>The files of a catalogue belong in the directory of its class. Move them there.</source>
        <translation>Файлы каталога должны лежать в директории его класса. Перенесите их туда.</translation>
    </message>
    <message>
        <source>A file name can occur once in a directory. Rename one of the files.</source>
        <translation>Имя файла может встречаться в директории один раз. Переименуйте один из файлов.</translation>
    </message>
    <message>
        <source>An HTTP file of a catalogue has to say where it is kept. Give it the directory of the class.</source>
        <translation>У файла HTTP из каталога должно быть указано, где он хранится. Задайте ему директорию класса.</translation>
    </message>
    <message>
        <source>As published, the two rules on a file&apos;s directory contradict each other in this edition, so both are set aside.</source>
        <translation>В опубликованном виде два правила о директории файла в этом издании противоречат друг другу, поэтому оба не применяются.</translation>
    </message>
    <message>
        <source>The limit for the name of an HTTP file is 128 characters. Shorten it.</source>
        <translation>Имя файла HTTP — не более 128 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>A file name has a full stop only before its extension. Replace the others.</source>
        <translation>Точка в имени файла ставится только перед расширением. Замените остальные.</translation>
    </message>
    <message>
        <source>A file name with an extension has up to 124 characters before the full stop and one to three after it. Rename the file, for example from .html to .htm.</source>
        <translation>В имени файла с расширением до 124 знаков перед точкой и от одного до трёх после неё. Переименуйте файл, например из .html в .htm.</translation>
    </message>
    <message>
        <source>RFCs are numbered from 1. Correct the number.</source>
        <translation>RFC нумеруются с 1. Исправьте номер.</translation>
    </message>
    <message>
        <source>The size of an illustration takes a width and a height. Give both or neither.</source>
        <translation>Размер иллюстрации состоит из ширины и высоты. Укажите обе или ни одной.</translation>
    </message>
    <message>
        <source>An illustration cannot double as a reference to a graphic. Make them two instances.</source>
        <translation>Иллюстрация не может одновременно служить ссылкой на графику. Сделайте из них два экземпляра.</translation>
    </message>
    <message>
        <source>A document can be imported only from a class that knows it. Add such a class to the case-of list, or drop the import.</source>
        <translation>Документ можно импортировать только из класса, которому он известен. Добавьте такой класс в условное соотношение или уберите импорт.</translation>
    </message>
    <message>
        <source>The file that opens a document or picture has to be one of its files. Add it to them.</source>
        <translation>Файл, открывающий документ или изображение, должен быть одним из его файлов. Добавьте его к ним.</translation>
    </message>
    <message>
        <source>Content has to say which file to open first, unless it is a program library, which must not. Set or clear the main file.</source>
        <translation>У содержимого должно быть указано, какой файл открывать первым; у библиотеки программ, напротив, не должно. Задайте или уберите главный файл.</translation>
    </message>
    <message>
        <source>Content has to say which file to open first. Choose its main file.</source>
        <translation>У содержимого должно быть указано, какой файл открывать первым. Выберите главный файл.</translation>
    </message>
    <message>
        <source>Content under the HTTP protocol has to say how its text is encoded. Enter the character encoding.</source>
        <translation>У содержимого с протоколом HTTP должно быть указано, как закодирован его текст. Введите кодировку знаков.</translation>
    </message>
    <message>
        <source>A library declares every file protocol that its catalogues use. Add the missing one to its base protocols.</source>
        <translation>Библиотека объявляет все файловые протоколы, которые используют её каталоги. Добавьте недостающий к её базовым протоколам.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the second part of a media type, such as png. Leave them out.</source>
        <translation>Во второй части типа содержимого, например png, недопустимы пробелы. Уберите их.</translation>
    </message>
    <message>
        <source>Spaces are not allowed in the first part of a media type, such as image. Leave them out.</source>
        <translation>В первой части типа содержимого, например image, недопустимы пробелы. Уберите их.</translation>
    </message>
    <message>
        <source>A catalogue declares the protocols of its pictures and messages. Add the missing one to the protocols that it uses.</source>
        <translation>Каталог объявляет протоколы своих изображений и сообщений. Добавьте недостающий к используемым протоколам.</translation>
    </message>
    <message>
        <source>The files of a supplier are not kept with a class. Clear the file&apos;s directory.</source>
        <translation>Файлы поставщика не хранятся при классе. Уберите у файла директорию.</translation>
    </message>
    <message>
        <source>This kind of protocol does not build on another. Clear its base protocol.</source>
        <translation>Протокол этого вида не строится на другом. Уберите его базовый протокол.</translation>
    </message>
    <message>
        <source>Content that needs no language comes in one version. Remove the others.</source>
        <translation>Содержимое, которому не нужен язык, существует в одном варианте. Удалите остальные.</translation>
    </message>
    <message>
        <source>Untranslated content comes in one version. Remove the others, or mark it as translated.</source>
        <translation>Непереведённое содержимое существует в одном варианте. Удалите остальные или отметьте его как переведённое.</translation>
    </message>
    <message>
        <source>A person needs a name. Enter the family name or the given name.</source>
        <translation>Лицо должно быть названо. Введите фамилию или имя.</translation>
    </message>
    <message>
        <source>A source is either a document of the dictionary or one cited by a text. Keep one of the two.</source>
        <translation>Источник — это либо документ словаря, либо документ, названный в тексте. Оставьте что-то одно.</translation>
    </message>
    <message>
        <source>Two tables defined in one class cannot have the same code and version. Give one a new code, or merge them.</source>
        <translation>У двух таблиц, определённых в одном классе, не могут совпадать код и версия. Дайте одной новый код или объедините их.</translation>
    </message>
    <message>
        <source>The limit for the code of a table is 14 characters. Shorten it.</source>
        <translation>Код таблицы — не более 14 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>A table has one specification at most. This schema has none, so the rule always holds.</source>
        <translation>У таблицы не более одной спецификации. В этой схеме их нет, поэтому правило всегда выполняется.</translation>
    </message>
    <message>
        <source>A table has one body of rows at most. This schema has none, so the rule always holds.</source>
        <translation>У таблицы не более одного набора строк. В этой схеме их нет, поэтому правило всегда выполняется.</translation>
    </message>
    <message>
        <source>Translated content needs as many versions as languages. Add or remove a version.</source>
        <translation>У переведённого содержимого должно быть столько вариантов, сколько языков. Добавьте или удалите вариант.</translation>
    </message>
    <message>
        <source>Two classes of one supplier cannot keep their files under the same directory name. Rename one directory.</source>
        <translation>Два класса одного поставщика не могут хранить файлы в директориях с одинаковым именем. Переименуйте одну из них.</translation>
    </message>
    <message>
        <source>A file name can occur once among the files of a supplier. Rename one of them.</source>
        <translation>Имя файла может встречаться среди файлов поставщика один раз. Переименуйте один из них.</translation>
    </message>
    <message>
        <source>A view-of link has to start at a functional model class. Choose one as its model.</source>
        <translation>Соотношение view-of должно исходить из класса функциональных моделей. Выберите такой класс в качестве модели.</translation>
    </message>
    <message>
        <source>A view-of link has to lead to a class of items. Choose one as the class that is viewed.</source>
        <translation>Соотношение view-of должно вести к классу элементов. Выберите такой класс в качестве отображаемого.</translation>
    </message>
    <message>
        <source>Properties that a view-of link matches up need compatible types. Match another property, or change a type.</source>
        <translation>У свойств, сопоставленных соотношением view-of, должны быть совместимые типы. Сопоставьте другое свойство или измените тип.</translation>
    </message>
    <message>
        <source>A view-of link matches a property of the model with one of the item class. Make each applicable there, or drop the pair.</source>
        <translation>Соотношение view-of сопоставляет свойство модели со свойством класса элементов. Сделайте каждое применимым в своём классе или удалите пару.</translation>
    </message>
    <message>
        <source>What a model creates has to be a functional view. Choose a view class.</source>
        <translation>Модель должна создавать функциональный вид. Выберите класс функциональных видов.</translation>
    </message>
    <message>
        <source>A model can set ranges only for variables of the view that it creates. Remove the other ranges.</source>
        <translation>Модель может задавать диапазоны только для переменных создаваемого ею функционального вида. Удалите остальные диапазоны.</translation>
    </message>
    <message>
        <source>A variable has to be imported from the view before a model sets its range. Import it.</source>
        <translation>Прежде чем модель задаст диапазон переменной, переменную нужно импортировать из функционального вида. Импортируйте её.</translation>
    </message>
    <message>
        <source>A model class can stand only below another model class. Move it.</source>
        <translation>Класс моделей может стоять только под другим классом моделей. Переместите его.</translation>
    </message>
    <message>
        <source>One range is allowed for each control variable. Remove the second.</source>
        <translation>Для каждой управляющей переменной допускается один диапазон. Удалите второй.</translation>
    </message>
    <message>
        <source>A model class takes representation properties only. Change the kind of the property, or remove it.</source>
        <translation>Класс моделей принимает только свойства представления. Измените вид свойства или удалите его.</translation>
    </message>
    <message>
        <source>A model class can be a case of other model classes only. Remove the rest from its case-of list.</source>
        <translation>Класс моделей может быть частным случаем только других классов моделей. Уберите остальные из его условного соотношения.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of amount of substance. Choose such a unit.</source>
        <translation>Этой величине нужна единица, объявленная как единица количества вещества. Выберите такую единицу.</translation>
    </message>
    <message>
        <source>A unit of amount of substance has the same dimensions as the mole. Correct its exponents, or its kind.</source>
        <translation>Единица количества вещества имеет размерность моля. Исправьте её показатели степени или вид.</translation>
    </message>
    <message>
        <source>Only one description may be attached. Remove the others.</source>
        <translation>Можно прикрепить только одно описание. Удалите остальные.</translation>
    </message>
    <message>
        <source>Only one description may be attached. This edition has no way to attach one, so the rule always holds.</source>
        <translation>Можно прикрепить только одно описание. В этом издании прикрепить его нельзя, поэтому правило всегда выполняется.</translation>
    </message>
    <message>
        <source>Only one identifier may be attached. Remove the others.</source>
        <translation>Можно прикрепить только один идентификатор. Удалите остальные.</translation>
    </message>
    <message>
        <source>Only one identifier may be attached. This edition has no way to attach one, so the rule always holds.</source>
        <translation>Можно прикрепить только один идентификатор. В этом издании прикрепить его нельзя, поэтому правило всегда выполняется.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of area. Choose such a unit.</source>
        <translation>Этой величине нужна единица, объявленная как единица площади. Выберите такую единицу.</translation>
    </message>
    <message>
        <source>A unit of area has the same dimensions as the square metre. Correct its exponents, or its kind.</source>
        <translation>Единица площади имеет размерность квадратного метра. Исправьте её показатели степени или вид.</translation>
    </message>
    <message>
        <source>An axis is placed in space. Give its point three coordinates.</source>
        <translation>Ось размещается в пространстве. Задайте её точке три координаты.</translation>
    </message>
    <message>
        <source>This placement lies in a plane. Give its point two coordinates.</source>
        <translation>Это размещение на плоскости. Задайте его точке две координаты.</translation>
    </message>
    <message>
        <source>This placement lies in space. Give its point three coordinates.</source>
        <translation>Это размещение в пространстве. Задайте его точке три координаты.</translation>
    </message>
    <message>
        <source>This placement lies in space. Give its axis x, y and z.</source>
        <translation>Это размещение в пространстве. Задайте x, y и z его оси.</translation>
    </message>
    <message>
        <source>This placement lies in space. Give its reference direction x, y and z.</source>
        <translation>Это размещение в пространстве. Задайте x, y и z его опорного направления.</translation>
    </message>
    <message>
        <source>A placement needs two directions that span a plane. Turn the reference direction away from the axis.</source>
        <translation>Размещению нужны два направления, задающие плоскость. Отклоните опорное направление от оси.</translation>
    </message>
    <message>
        <source>A date has to be in the calendar. Correct the day or the month.</source>
        <translation>Дата должна существовать в календаре. Исправьте день или месяц.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of thermodynamic temperature. Choose such a unit.</source>
        <translation>Этой величине нужна единица, объявленная как единица термодинамической температуры. Выберите такую единицу.</translation>
    </message>
    <message>
        <source>A point has to fit the plane or space in which it is used. Correct its number of coordinates.</source>
        <translation>Точка должна соответствовать плоскости или пространству, где она используется. Исправьте число её координат.</translation>
    </message>
    <message>
        <source>A direction has to fit the plane or space in which it is used. Correct its number of components.</source>
        <translation>Направление должно соответствовать плоскости или пространству, где оно используется. Исправьте число его составляющих.</translation>
    </message>
    <message>
        <source>The limit for a compiler version is 9 characters. Shorten it.</source>
        <translation>Версия компилятора — не более 9 знаков. Сократите её.</translation>
    </message>
    <message>
        <source>Only digits, full stops and underscores may stand in a compiler version. Remove the other characters.</source>
        <translation>В версии компилятора допустимы только цифры, точки и подчёркивания. Удалите остальные знаки.</translation>
    </message>
    <message>
        <source>A time zone differs from UTC by 0 to 23 hours. Correct the hours.</source>
        <translation>Часовой пояс отличается от UTC на 0–23 часа. Исправьте часы.</translation>
    </message>
    <message>
        <source>The minutes of a time zone run from 0 to 59. Correct them.</source>
        <translation>Минуты часового пояса — от 0 до 59. Исправьте их.</translation>
    </message>
    <message>
        <source>A time zone that differs from UTC has to say in which direction. Choose ahead or behind.</source>
        <translation>У часового пояса, отличного от UTC, должно быть указано направление сдвига. Выберите ahead (вперёд) или behind (назад).</translation>
    </message>
    <message>
        <source>Days of the month are numbered from 1 to 31. Correct the day.</source>
        <translation>Дни месяца нумеруются от 1 до 31. Исправьте день.</translation>
    </message>
    <message>
        <source>Days of the week are numbered from 1 to 7. Correct the day.</source>
        <translation>Дни недели нумеруются от 1 до 7. Исправьте день.</translation>
    </message>
    <message>
        <source>Days of the year are numbered from 1 to 366. Correct the day.</source>
        <translation>Дни года нумеруются от 1 до 366. Исправьте день.</translation>
    </message>
    <message>
        <source>Only one name may be attached to a derived unit. Remove the others.</source>
        <translation>К производной единице можно прикрепить только одно имя. Удалите остальные.</translation>
    </message>
    <message>
        <source>Only one name may be attached to a derived unit. This edition has no way to attach one, so the rule always holds.</source>
        <translation>К производной единице можно прикрепить только одно имя. В этом издании прикрепить его нельзя, поэтому правило всегда выполняется.</translation>
    </message>
    <message>
        <source>A model has to belong to a functional model class. Change its class.</source>
        <translation>Модель должна относиться к классу функциональных моделей. Измените её класс.</translation>
    </message>
    <message>
        <source>A model can be a case only of what its class is a case of. Remove the other classes from its list.</source>
        <translation>Модель может быть частным случаем только того, частным случаем чего является её класс. Удалите остальные классы из её списка.</translation>
    </message>
    <message>
        <source>A view has to belong to a functional view class. Change its class.</source>
        <translation>Функциональный вид должен относиться к классу функциональных видов. Измените его класс.</translation>
    </message>
    <message>
        <source>A view needs one value for each of its control variables. Add what is missing and remove repeats.</source>
        <translation>Функциональному виду нужно по одному значению на каждую управляющую переменную. Добавьте недостающие и удалите повторы.</translation>
    </message>
    <message>
        <source>A view has to come from a model that creates views of its class. Choose such a model.</source>
        <translation>Функциональный вид должен происходить из модели, создающей виды его класса. Выберите такую модель.</translation>
    </message>
    <message>
        <source>A space has one dimension or more. Correct the count.</source>
        <translation>У пространства одно измерение или больше. Исправьте их число.</translation>
    </message>
    <message>
        <source>A direction made of zeros points nowhere. Correct its components.</source>
        <translation>Направление из одних нулей никуда не указывает. Исправьте его составляющие.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of electric current. Choose such a unit.</source>
        <translation>Этой величине нужна единица, объявленная как единица силы электрического тока. Выберите такую единицу.</translation>
    </message>
    <message>
        <source>A unit of electric current has the same dimensions as the ampere. Correct its exponents, or its kind.</source>
        <translation>Единица силы электрического тока имеет размерность ампера. Исправьте её показатели степени или вид.</translation>
    </message>
    <message>
        <source>A catalogue of models has to belong to a functional model class. Change its class.</source>
        <translation>Каталог моделей должен относиться к классу функциональных моделей. Измените его класс.</translation>
    </message>
    <message>
        <source>Only a model that views an item class can require item values, and only independent ones. Remove the others.</source>
        <translation>Требовать значений элемента может только модель, отображающая класс элементов, и только независимых значений. Удалите остальные.</translation>
    </message>
    <message>
        <source>A required item value has to be imported from the item class. Import its property.</source>
        <translation>Требуемое значение элемента должно быть импортировано из класса элементов. Импортируйте его свойство.</translation>
    </message>
    <message>
        <source>A required item value helps to identify a model. Add its property to the identifying ones.</source>
        <translation>Требуемое значение элемента участвует в идентификации модели. Добавьте его свойство к идентифицирующим.</translation>
    </message>
    <message>
        <source>The icon of the available views has to be an external item of the catalogue. Add it to them.</source>
        <translation>Значок доступных функциональных видов должен быть внешним элементом каталога. Добавьте его к ним.</translation>
    </message>
    <message>
        <source>The message on the available views has to be an external item of the catalogue. Add it to them.</source>
        <translation>Сообщение о доступных функциональных видах должно быть внешним элементом каталога. Добавьте его к ним.</translation>
    </message>
    <message>
        <source>The icons of the context have to be external items of the catalogue. Add them.</source>
        <translation>Значки контекста должны быть внешними элементами каталога. Добавьте их.</translation>
    </message>
    <message>
        <source>The message on the context has to be an external item of the catalogue. Add it to them.</source>
        <translation>Сообщение о контексте должно быть внешним элементом каталога. Добавьте его к ним.</translation>
    </message>
    <message>
        <source>Models name a property that holds their representation if their view can have instances, and otherwise none. Set or clear it.</source>
        <translation>Модели называют свойство, содержащее их представление, только если у их функционального вида могут быть экземпляры, и тогда это обязательно. Задайте или уберите его.</translation>
    </message>
    <message>
        <source>A model needs a value for every control variable of its view. Add the missing values.</source>
        <translation>Модели нужно значение для каждой управляющей переменной её функционального вида. Добавьте недостающие значения.</translation>
    </message>
    <message>
        <source>A catalogue of models holds nothing but models. Remove the other instances.</source>
        <translation>Каталог моделей содержит только модели. Удалите остальные экземпляры.</translation>
    </message>
    <message>
        <source>The control variables of the view help to identify a model. Add them to the identifying properties.</source>
        <translation>Управляющие переменные функционального вида участвуют в идентификации модели. Добавьте их к идентифицирующим свойствам.</translation>
    </message>
    <message>
        <source>A model needs one value for the property that holds its representation. Add it, or remove the repeat.</source>
        <translation>Модели нужно одно значение свойства, содержащего её представление. Добавьте его или удалите повтор.</translation>
    </message>
    <message>
        <source>A model has a single property that holds a representation. Add it, or remove the others.</source>
        <translation>У модели единственное свойство, содержащее представление. Добавьте его или удалите остальные.</translation>
    </message>
    <message>
        <source>Models cannot hold a representation unless the catalogue names the property for it. Name it, or remove the values.</source>
        <translation>Модели не могут содержать представление, если каталог не называет свойство для него. Укажите свойство или удалите значения.</translation>
    </message>
    <message>
        <source>A program that a model calls only takes inputs, and the model gives each one value. Correct the parameters.</source>
        <translation>У программы, которую вызывает модель, только входные параметры, и каждому модель задаёт одно значение. Исправьте параметры.</translation>
    </message>
    <message>
        <source>A model can view a class of items only. Choose one.</source>
        <translation>Модель может отображать только класс элементов. Выберите такой класс.</translation>
    </message>
    <message>
        <source>A control variable takes its values from a list of whole numbers that rise by one. Renumber the list.</source>
        <translation>Управляющая переменная принимает значения из списка целых чисел, возрастающих на единицу. Перенумеруйте список.</translation>
    </message>
    <message>
        <source>As published, this rule on the name of a view&apos;s representation type refuses every real name, so it is set aside.</source>
        <translation>В опубликованном виде это правило об имени типа представления функционального вида отвергает любое реальное имя, поэтому не применяется.</translation>
    </message>
    <message>
        <source>A view class can stand only below another view class. Move it.</source>
        <translation>Класс функциональных видов может стоять только под другим таким же классом. Переместите его.</translation>
    </message>
    <message>
        <source>A view class takes representation properties only. Change the kind of the property, or remove it.</source>
        <translation>Класс функциональных видов принимает только свойства представления. Измените вид свойства или удалите его.</translation>
    </message>
    <message>
        <source>This type has to name the entity GEOMETRIC_REPRESENTATION_CONTEXT. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Этот тип должен называть сущность GEOMETRIC_REPRESENTATION_CONTEXT. Добавьте её, поставив впереди имя схемы и точку.</translation>
    </message>
    <message>
        <source>Geometry can be used only in a representation with a coordinate space. Give it a geometric context.</source>
        <translation>Геометрию можно использовать только в представлении с координатным пространством. Задайте ему геометрический контекст.</translation>
    </message>
    <message>
        <source>Hours run from 0 to 23. Write midnight as 0.</source>
        <translation>Часы — от 0 до 23. Полночь записывается как 0.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of length. Choose such a unit.</source>
        <translation>Этой величине нужна единица, объявленная как единица длины. Выберите такую единицу.</translation>
    </message>
    <message>
        <source>A unit of length has the same dimensions as the metre. Correct its exponents, or its kind.</source>
        <translation>Единица длины имеет размерность метра. Исправьте её показатели степени или вид.</translation>
    </message>
    <message>
        <source>A library declares every view exchange protocol that its catalogues use. Add the missing one.</source>
        <translation>Библиотека объявляет все протоколы обмена видами, которые используют её каталоги. Добавьте недостающий.</translation>
    </message>
    <message>
        <source>The linked interfaces of a library have to be protocols of that kind. Remove the others.</source>
        <translation>Связанные интерфейсы библиотеки должны быть протоколами этого вида. Удалите остальные.</translation>
    </message>
    <message>
        <source>A linked interface has to build on a protocol that a supported view exchange protocol allows. List it there.</source>
        <translation>Связанный интерфейс должен строиться на протоколе, который допускает поддерживаемый протокол обмена видами. Укажите его там.</translation>
    </message>
    <message>
        <source>Linked program libraries have to use the protocol on which the interface builds. Correct their protocol.</source>
        <translation>Связанные библиотеки программ должны использовать протокол, на котором строится интерфейс. Исправьте их протокол.</translation>
    </message>
    <message>
        <source>A linked interface cannot also be a standard or non-standard protocol. Keep one kind.</source>
        <translation>Связанный интерфейс не может быть одновременно стандартным или нестандартным протоколом. Оставьте один вид.</translation>
    </message>
    <message>
        <source>A linked interface builds on a protocol for programs. Give one as its base.</source>
        <translation>Связанный интерфейс строится на протоколе для программ. Укажите такой протокол как базовый.</translation>
    </message>
    <message>
        <source>A time with seconds needs its minutes. Enter them.</source>
        <translation>Если во времени есть секунды, нужны и минуты. Введите их.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of luminous intensity. Choose such a unit.</source>
        <translation>Этой величине нужна единица, объявленная как единица силы света. Выберите такую единицу.</translation>
    </message>
    <message>
        <source>A unit of luminous intensity has the same dimensions as the candela. Correct its exponents, or its kind.</source>
        <translation>Единица силы света имеет размерность канделы. Исправьте её показатели степени или вид.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of mass. Choose such a unit.</source>
        <translation>Этой величине нужна единица, объявленная как единица массы. Выберите такую единицу.</translation>
    </message>
    <message>
        <source>A unit of mass has the same dimensions as the kilogram. Correct its exponents, or its kind.</source>
        <translation>Единица массы имеет размерность килограмма. Исправьте её показатели степени или вид.</translation>
    </message>
    <message>
        <source>A quantity needs a unit of its own kind, such as metres for a length. Change the unit or the kind of measure.</source>
        <translation>Величине нужна единица её рода, например метры для длины. Измените единицу или вид меры.</translation>
    </message>
    <message>
        <source>Minutes run from 0 to 59. Correct the time.</source>
        <translation>Минуты — от 0 до 59. Исправьте время.</translation>
    </message>
    <message>
        <source>Months are numbered from 1 to 12. Correct the month.</source>
        <translation>Месяцы нумеруются от 1 до 12. Исправьте месяц.</translation>
    </message>
    <message>
        <source>A view that has no instances has nothing to represent. Clear its representation type.</source>
        <translation>Функциональному виду без экземпляров нечего представлять. Уберите его тип представления.</translation>
    </message>
    <message>
        <source>Only a leap year has a day 366. Correct the day or the year.</source>
        <translation>366-й день есть только в високосном году. Исправьте день или год.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of plane angle. Choose such a unit.</source>
        <translation>Этой величине нужна единица, объявленная как единица плоского угла. Выберите такую единицу.</translation>
    </message>
    <message>
        <source>A unit of plane angle has no dimensions. Set all its exponents to zero, or change its kind.</source>
        <translation>Единица плоского угла безразмерна. Обнулите все её показатели степени или измените её вид.</translation>
    </message>
    <message>
        <source>This length has to be greater than zero. Correct it.</source>
        <translation>Эта длина должна быть больше нуля. Исправьте её.</translation>
    </message>
    <message>
        <source>This angle has to be greater than zero. Correct it.</source>
        <translation>Этот угол должен быть больше нуля. Исправьте его.</translation>
    </message>
    <message>
        <source>This ratio has to be greater than zero. Correct it.</source>
        <translation>Это отношение должно быть больше нуля. Исправьте его.</translation>
    </message>
    <message>
        <source>Two program libraries of one supplier cannot have the same code and version. Give one a new code.</source>
        <translation>У двух библиотек программ одного поставщика не могут совпадать код и версия. Дайте одной новый код.</translation>
    </message>
    <message>
        <source>A program library belongs with the supplier who defined it. Attach it there.</source>
        <translation>Библиотека программ относится к поставщику, который её определил. Прикрепите её к нему.</translation>
    </message>
    <message>
        <source>The limit for the code of a program library is 14 characters. Shorten it.</source>
        <translation>Код библиотеки программ — не более 14 знаков. Сократите его.</translation>
    </message>
    <message>
        <source>This type has to name the entity PROGRAM_REFERENCE. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Этот тип должен называть сущность PROGRAM_REFERENCE. Добавьте её, поставив впереди имя схемы и точку.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of ratio. Choose such a unit.</source>
        <translation>Этой величине нужна единица, объявленная как единица отношения. Выберите такую единицу.</translation>
    </message>
    <message>
        <source>A unit of ratio has no dimensions. Set all its exponents to zero, or change its kind.</source>
        <translation>Единица отношения безразмерна. Обнулите все её показатели степени или измените её вид.</translation>
    </message>
    <message>
        <source>A piece of geometry has to be part of a representation. Use it, or remove it.</source>
        <translation>Геометрический объект должен входить в представление. Используйте или удалите его.</translation>
    </message>
    <message>
        <source>A representation property cannot be of another kind as well. Keep one kind.</source>
        <translation>Свойство представления не может быть одновременно свойством другого вида. Оставьте один вид.</translation>
    </message>
    <message>
        <source>Only representation properties can be defined in a model or view class. Change the property&apos;s kind or its scope.</source>
        <translation>В классе моделей или функциональных видов можно определять только свойства представления. Измените вид свойства или его класс определения.</translation>
    </message>
    <message>
        <source>This type has to name the entity REPRESENTATION_REFERENCE. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Этот тип должен называть сущность REPRESENTATION_REFERENCE. Добавьте её, поставив впереди имя схемы и точку.</translation>
    </message>
    <message>
        <source>This type has to name the entity REPRESENTATION. Add it, with the schema&apos;s name and a full stop in front.</source>
        <translation>Этот тип должен называть сущность REPRESENTATION. Добавьте её, поставив впереди имя схемы и точку.</translation>
    </message>
    <message>
        <source>Seconds run from 0 to 60. Correct the time.</source>
        <translation>Секунды — от 0 до 60. Исправьте время.</translation>
    </message>
    <message>
        <source>A compiled program names its compiler&apos;s maker, name and version; source code names none. Complete or clear them.</source>
        <translation>У скомпилированной программы указываются изготовитель, имя и версия компилятора; у исходного кода — нет. Дополните или уберите их.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of solid angle. Choose such a unit.</source>
        <translation>Этой величине нужна единица, объявленная как единица телесного угла. Выберите такую единицу.</translation>
    </message>
    <message>
        <source>A unit of solid angle has no dimensions. Set all its exponents to zero, or change its kind.</source>
        <translation>Единица телесного угла безразмерна. Обнулите все её показатели степени или измените её вид.</translation>
    </message>
    <message>
        <source>A supplier has a single relationship, which lists its program libraries. Merge or remove the others.</source>
        <translation>У поставщика единственное соотношение, перечисляющее его библиотеки программ. Объедините или удалите остальные.</translation>
    </message>
    <message>
        <source>A unit of thermodynamic temperature has the same dimensions as the kelvin. Correct its exponents, or its kind.</source>
        <translation>Единица термодинамической температуры имеет размерность кельвина. Исправьте её показатели степени или вид.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of time. Choose such a unit.</source>
        <translation>Этой величине нужна единица, объявленная как единица времени. Выберите такую единицу.</translation>
    </message>
    <message>
        <source>A unit of time has the same dimensions as the second. Correct its exponents, or its kind.</source>
        <translation>Единица времени имеет размерность секунды. Исправьте её показатели степени или вид.</translation>
    </message>
    <message>
        <source>The length of a vector cannot be below zero. Reverse its direction instead.</source>
        <translation>Длина вектора не может быть отрицательной. Вместо этого обратите его направление.</translation>
    </message>
    <message>
        <source>A range can be set only for a variable with a list of numbered values. Change its type.</source>
        <translation>Диапазон можно задать только для переменной со списком нумерованных значений. Измените её тип.</translation>
    </message>
    <message>
        <source>The ends of the range are in the wrong order. Swap them.</source>
        <translation>Границы диапазона перепутаны. Поменяйте их местами.</translation>
    </message>
    <message>
        <source>The range has to stay within the variable&apos;s list of values. Narrow it.</source>
        <translation>Диапазон не должен выходить за список значений переменной. Сузьте его.</translation>
    </message>
    <message>
        <source>This quantity needs a unit that is declared as one of volume. Choose such a unit.</source>
        <translation>Этой величине нужна единица, объявленная как единица объёма. Выберите такую единицу.</translation>
    </message>
    <message>
        <source>A unit of volume has the same dimensions as the cubic metre. Correct its exponents, or its kind.</source>
        <translation>Единица объёма имеет размерность кубического метра. Исправьте её показатели степени или вид.</translation>
    </message>
    <message>
        <source>Weeks are numbered from 1 to 53. Correct the week.</source>
        <translation>Недели нумеруются от 1 до 53. Исправьте неделю.</translation>
    </message>
    <message>
        <source>A constraint limits how many members a list, set or bag has. Add or remove members.</source>
        <translation>Ограничение задаёт число членов списка, множества или мультимножества. Добавьте или удалите члены.</translation>
    </message>
    <message>
        <source>The class gives the property one value for all its parts. Use that value, or move the part to another class.</source>
        <translation>Класс задаёт свойству одно значение для всех своих деталей. Используйте это значение или перенесите деталь в другой класс.</translation>
    </message>
    <message>
        <source>A constraint narrows the entities of which the value may be an instance.</source>
        <translation>Ограничение сужает круг сущностей, экземпляром которых может быть значение.</translation>
    </message>
    <message>
        <source>A constraint lists the values that are allowed here. Choose one of them.</source>
        <translation>Ограничение перечисляет допустимые здесь значения. Выберите одно из них.</translation>
    </message>
    <message>
        <source>Every part needs a value for each property that identifies it.</source>
        <translation>Каждой детали нужно значение каждого идентифицирующего её свойства.</translation>
    </message>
    <message>
        <source>Two parts agree in all the properties that identify them, so they cannot be told apart. Change or remove one.</source>
        <translation>У двух деталей совпадают все идентифицирующие свойства, поэтому их не различить. Измените или удалите одну из них.</translation>
    </message>
    <message>
        <source>A constraint limits the number of characters of a text.</source>
        <translation>Ограничение задаёт число знаков в тексте.</translation>
    </message>
    <message>
        <source>The minimum of a value cannot lie above its maximum.</source>
        <translation>Минимум значения не может быть больше его максимума.</translation>
    </message>
    <message>
        <source>A constraint gives the range in which a number has to lie. Check the number and its unit.</source>
        <translation>Ограничение задаёт диапазон, в котором должно лежать число. Проверьте число и его единицу.</translation>
    </message>
    <message>
        <source>A constraint narrows the classes to which a nested part may belong.</source>
        <translation>Ограничение сужает круг классов, к которым может относиться вложенная деталь.</translation>
    </message>
    <message>
        <source>The identifier of a constraint, unit or value is an IRDI: an organization, a code and a version, with # between them. The code starts with 04- for a constraint, 05- for a unit and 07- for a value.</source>
        <translation>Идентификатор ограничения, единицы или значения — это IRDI: организация, код и версия, разделённые знаком #. Код начинается с 04- у ограничения, с 05- у единицы и с 07- у значения.</translation>
    </message>
    <message>
        <source>A pattern is a regular expression of XML Schema. It always covers the whole text, and has no anchors, flags, lazy repeats, look-arounds or back references.</source>
        <translation>Шаблон — это регулярное выражение XML Schema. Он всегда охватывает весь текст, и в нём нет якорей, флагов, ленивых повторений, просмотра вперёд и назад и обратных ссылок.</translation>
    </message>
    <message>
        <source>The class allows only some values together, in a part and in the parts nested in it. Change this value, or the one that rules it out.</source>
        <translation>Класс допускает лишь некоторые сочетания значений в детали и во вложенных в неё деталях. Измените это значение или то, которое его исключает.</translation>
    </message>
    <message>
        <source>A date is written as 2024-02-06, a time as 13:20:00, and both as 2024-02-06T13:20:00. Fractions of a second may follow, and a time zone such as Z or +01:00.</source>
        <translation>Дата записывается как 2024-02-06, время — как 13:20:00, а вместе — как 2024-02-06T13:20:00. Далее могут идти доли секунды и часовой пояс, например Z или +01:00.</translation>
    </message>
    <message>
        <source>The value is longer or shorter than its property&apos;s format allows, or has a sign or characters that the format lacks. Other programs may cut it short.</source>
        <translation>Длина значения не та, что предусмотрена форматом его свойства, или в нём есть знак числа либо символы, которых формат не допускает. Другие программы могут его обрезать.</translation>
    </message>
    <message>
        <source>A constraint gives a regular expression of XML Schema that the whole text has to match. In it, ^ and $ are ordinary characters.</source>
        <translation>Ограничение задаёт регулярное выражение XML Schema, которому должен соответствовать весь текст. В нём ^ и $ — обычные знаки.</translation>
    </message>
    <message>
        <source>The pattern of a constraint is too large to run, or can be applied to this text in too many ways to try them all. Simplify it: write a+ in place of (a+)+, for instance.</source>
        <translation>Шаблон ограничения слишком велик для выполнения или применим к этому тексту столькими способами, что все не перебрать. Упростите его: например, напишите a+ вместо (a+)+.</translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message>
        <source>Date of translation</source>
        <translation>Дата перевода</translation>
    </message>
    <message>
        <source>%1 “%2” is not a day of the calendar.</source>
        <translation>%1: дня «%2» нет в календаре.</translation>
    </message>
    <message>
        <source>%1 “%2” has to be written as YYYY-MM-DD.</source>
        <translation>%1: «%2» нужно записать в виде ГГГГ-ММ-ДД.</translation>
    </message>
    <message>
        <source>“%1” is not a whole web address, such as https://example.org/a.pdf.</source>
        <translation>«%1» — не полный веб-адрес вида https://example.org/a.pdf.</translation>
    </message>
    <message numerus="yes">
        <source>There are %n web address(es), but one is needed for each language: %1.</source>
        <translation>
            <numerusform>Указан %n веб-адрес, а нужно по одному на каждый язык: %1.</numerusform>
            <numerusform>Указано %n веб-адреса, а нужно по одному на каждый язык: %1.</numerusform>
            <numerusform>Указано %n веб-адресов, а нужно по одному на каждый язык: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2) is earlier than “%3” (%4).</source>
        <translation>%1 (%2) раньше, чем «%3» (%4).</translation>
    </message>
    <message>
        <source>There are two records of the translation into %1.</source>
        <translation>Есть две записи о переводе на язык %1.</translation>
    </message>
    <message>
        <source>%1 is the source language, and cannot also be a translation.</source>
        <translation>%1 — исходный язык и не может быть ещё и языком перевода.</translation>
    </message>
    <message>
        <source>The address is empty.</source>
        <translation>Адрес пуст.</translation>
    </message>
    <message>
        <source>Person “%1” needs a first or a last name.</source>
        <translation>У лица «%1» должны быть имя или фамилия.</translation>
    </message>
    <message>
        <source>It is stated whether this is deprecated, but not what that means for users.</source>
        <translation>Указано, устарел ли элемент, но не сказано, что это значит для пользователей.</translation>
    </message>
    <message>
        <source>Its superclass %1 is not a class of items.</source>
        <translation>Его суперкласс %1 — не класс элементов.</translation>
    </message>
    <message>
        <source>A class of this kind cannot be a case of %1, which is a %2.</source>
        <translation>Класс этого вида не может быть частным случаем класса %1: это %2.</translation>
    </message>
    <message>
        <source>It is a case of %1, which leads back to it.</source>
        <translation>Это частный случай класса %1, который ведёт обратно к нему.</translation>
    </message>
    <message>
        <source>%1 is imported, but none of the classes that this is a case of has it.</source>
        <translation>Импортируется элемент %1, но его нет ни в одном из классов, частным случаем которых является этот.</translation>
    </message>
    <message>
        <source>A configuration is imported; only the constraints of single properties can be.</source>
        <translation>Импортируется конфигурация, а импортировать можно только ограничения отдельных свойств.</translation>
    </message>
    <message>
        <source>A constraint on %1 is imported, but the property is not.</source>
        <translation>Ограничение свойства %1 импортируется, а само свойство — нет.</translation>
    </message>
    <message>
        <source>%1 is imported without a constraint that it has in %2.</source>
        <translation>Свойство %1 импортируется без ограничения, которое есть у него в классе %2.</translation>
    </message>
    <message>
        <source>%1 is class-valued here, but not in %2, from which it is imported.</source>
        <translation>%1 — свойство со значением класса здесь, но не в классе %2, из которого оно импортировано.</translation>
    </message>
    <message>
        <source>%1 is class-valued in %2, and has to be so here too.</source>
        <translation>%1 — свойство со значением класса в классе %2 и должно быть таким же здесь.</translation>
    </message>
    <message>
        <source>%1 is given the value %2, but already has %3 in %4.</source>
        <translation>Свойству %1 задано значение %2, но у него уже есть значение %3 в классе %4.</translation>
    </message>
    <message>
        <source>%1 is a functional view, and cannot be the source of a case-of link.</source>
        <translation>%1 — функциональный вид и не может быть источником условного соотношения.</translation>
    </message>
    <message>
        <source>%1 and %2 are linked as cases, but are neither both items nor both functional models.</source>
        <translation>Классы %1 и %2 связаны условным соотношением, но для этого оба должны быть классами либо элементов, либо функциональных моделей.</translation>
    </message>
    <message>
        <source>%1 corresponds to %2, but its type is neither the same nor a narrower one.</source>
        <translation>Свойство %1 соответствует свойству %2, но его тип не такой же и не более узкий.</translation>
    </message>
    <message>
        <source>%1 does not apply to %2.</source>
        <translation>Свойство %1 неприменимо к классу %2.</translation>
    </message>
    <message>
        <source>Part %1 is a functional model, and not an item.</source>
        <translation>Деталь %1 — функциональная модель, а не элемент.</translation>
    </message>
    <message>
        <source>The catalogue is a table, but part %1 has other properties than the first, or another order.</source>
        <translation>Каталог — таблица, но у детали %1 не те свойства, что у первой, или другой их порядок.</translation>
    </message>
    <message>
        <source>The values of part %1 are in other languages than those of the parts before it.</source>
        <translation>Значения детали %1 заданы на других языках, чем у предыдущих деталей.</translation>
    </message>
    <message>
        <source>Part %1 has no value for %2, which identifies it.</source>
        <translation>У детали %1 нет значения идентифицирующего свойства %2.</translation>
    </message>
    <message>
        <source>Part %1 belongs to %2, and not to the class of the catalogue.</source>
        <translation>Деталь %1 относится к классу %2, а не к классу каталога.</translation>
    </message>
    <message>
        <source>The part has a value for %1, which does not apply to %2.</source>
        <translation>У детали есть значение свойства %1, которое неприменимо к классу %2.</translation>
    </message>
    <message>
        <source>%1 is a %2, and cannot have a catalogue of items.</source>
        <translation>%1 — это %2, и у него не может быть каталога элементов.</translation>
    </message>
    <message>
        <source>The content needs both a version and a revision, or neither.</source>
        <translation>У содержимого должны быть и версия, и пересмотр либо ни того, ни другого.</translation>
    </message>
    <message>
        <source>Part %1 has the same key as part %2: %3.</source>
        <translation>У детали %1 тот же ключ, что у детали %2: %3.</translation>
    </message>
    <message>
        <source>Its parent %1 is not a categorization class.</source>
        <translation>Его родитель %1 — не класс категоризации.</translation>
    </message>
    <message>
        <source>“%1” has to be empty in a categorization class.</source>
        <translation>У класса категоризации атрибут «%1» должен быть пуст.</translation>
    </message>
    <message>
        <source>%1 is not visible here: it is defined in %2, which is not above this class.</source>
        <translation>Элемент %1 здесь невидим: он определён в классе %2, который не стоит выше этого класса.</translation>
    </message>
    <message>
        <source>%1 is already inherited from %2.</source>
        <translation>%1 уже наследуется от класса %2.</translation>
    </message>
    <message>
        <source>%1 has the type %2, which does not apply to the class.</source>
        <translation>Свойство %1 имеет тип %2, который неприменим к классу.</translation>
    </message>
    <message>
        <source>%1 depends on %2, which does not apply to the class.</source>
        <translation>Свойство %1 зависит от условия %2, которое неприменимо к классу.</translation>
    </message>
    <message>
        <source>%1 is made class-valued here, but does not become applicable here.</source>
        <translation>%1 объявлено здесь свойством со значением класса, но применимым становится не здесь.</translation>
    </message>
    <message>
        <source>%1 is already class-valued from %2 down.</source>
        <translation>%1 — уже свойство со значением класса, начиная с класса %2.</translation>
    </message>
    <message>
        <source>%1 is class-valued, but no class gives it a value.</source>
        <translation>%1 — свойство со значением класса, но ни один класс не задаёт ему значения.</translation>
    </message>
    <message>
        <source>The class has no value for %1, which is class-valued from %2 down.</source>
        <translation>Класс не задаёт значения для %1, а это свойство со значением класса, начиная с класса %2.</translation>
    </message>
    <message>
        <source>%1 is given a class value, but is not class-valued here or above.</source>
        <translation>Для %1 задано значение класса, но ни здесь, ни выше оно не объявлено свойством со значением класса.</translation>
    </message>
    <message>
        <source>%1 is given a class value, but is made class-valued more than once.</source>
        <translation>Для %1 задано значение класса, но свойством со значением класса оно объявлено несколько раз.</translation>
    </message>
    <message>
        <source>The class has a second list of documents; it may have only one.</source>
        <translation>У класса есть второй список документов; допускается только один.</translation>
    </message>
    <message>
        <source>Value code “%1”</source>
        <translation>Код значения «%1»</translation>
    </message>
    <message>
        <source>%1 is given a class value, but has no list of codes.</source>
        <translation>Для свойства %1 задано значение класса, но у него нет списка кодов.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: %3.</source>
        <translation>Свойство %1 не может иметь значение %2: %3.</translation>
    </message>
    <message>
        <source>Its superclass %1 leads back to it.</source>
        <translation>Его суперкласс %1 ведёт обратно к нему.</translation>
    </message>
    <message>
        <source>%1 “%2” has to be a whole number, such as 001.</source>
        <translation>%1: вместо «%2» нужно целое число, например 001.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n characters; the limit is %2.</source>
        <translation>
            <numerusform>%1: %n знак при пределе %2.</numerusform>
            <numerusform>%1: %n знака при пределе %2.</numerusform>
            <numerusform>%1: %n знаков при пределе %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1: значение пусто.</translation>
    </message>
    <message>
        <source>%1 “%2” may not contain a space.</source>
        <translation>%1 «%2» не может содержать пробел.</translation>
    </message>
    <message>
        <source>%1 “%2” may not contain “%3”.</source>
        <translation>%1 «%2» не может содержать «%3».</translation>
    </message>
    <message>
        <source>The identifier</source>
        <translation>Идентификатор</translation>
    </message>
    <message>
        <source>Classification “%1” has to have three characters, such as T03.</source>
        <translation>Классификация «%1» должна состоять из трёх знаков, например T03.</translation>
    </message>
    <message>
        <source>its levels have to be integers</source>
        <translation>его уровни должны быть целыми числами</translation>
    </message>
    <message>
        <source>its levels have to be reals</source>
        <translation>его уровни должны быть действительными числами</translation>
    </message>
    <message>
        <source>the type has no level %1</source>
        <translation>у типа нет уровня %1</translation>
    </message>
    <message>
        <source>the type is “%1”</source>
        <translation>требуется тип «%1»</translation>
    </message>
    <message>
        <source>its indices have to run from %1 to %2</source>
        <translation>его индексы должны идти от %1 до %2</translation>
    </message>
    <message numerus="yes">
        <source>it needs at least %n member(s)</source>
        <translation>
            <numerusform>в нём должно быть не менее %n члена</numerusform>
            <numerusform>в нём должно быть не менее %n членов</numerusform>
            <numerusform>в нём должно быть не менее %n членов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it may have at most %n member(s)</source>
        <translation>
            <numerusform>в нём может быть не более %n члена</numerusform>
            <numerusform>в нём может быть не более %n членов</numerusform>
            <numerusform>в нём может быть не более %n членов</numerusform>
        </translation>
    </message>
    <message>
        <source>the sizes of its subsets lie outside those of the type</source>
        <translation>размеры его подмножеств выходят за пределы, заданные типом</translation>
    </message>
    <message>
        <source>no member may occur twice</source>
        <translation>члены не могут повторяться</translation>
    </message>
    <message>
        <source>it may have no gaps</source>
        <translation>в нём не может быть пропусков</translation>
    </message>
    <message>
        <source>it is not in the value list</source>
        <translation>его нет в списке значений</translation>
    </message>
    <message>
        <source>it is an integer, and a real is needed</source>
        <translation>это целое число, а нужно действительное</translation>
    </message>
    <message>
        <source>The minimum %1 is above the maximum %2.</source>
        <translation>Минимум %1 больше максимума %2.</translation>
    </message>
    <message>
        <source>One bound of the range is an integer and the other a real.</source>
        <translation>Одна граница диапазона — целое число, а другая — действительное.</translation>
    </message>
    <message>
        <source>The range does not say whether it includes its minimum.</source>
        <translation>Не указано, входит ли в диапазон его минимум.</translation>
    </message>
    <message>
        <source>The range does not say whether it includes its maximum.</source>
        <translation>Не указано, входит ли в диапазон его максимум.</translation>
    </message>
    <message>
        <source>The lower bound %1 is negative.</source>
        <translation>Нижняя граница %1 отрицательна.</translation>
    </message>
    <message>
        <source>The lower bound %1 is above the upper, %2.</source>
        <translation>Нижняя граница %1 больше верхней, %2.</translation>
    </message>
    <message>
        <source>only numbers have a range</source>
        <translation>диапазон бывает только у чисел</translation>
    </message>
    <message>
        <source>a range of integers needs integers as its bounds</source>
        <translation>границы диапазона целых чисел должны быть целыми</translation>
    </message>
    <message>
        <source>the value list lacks an integer of the range</source>
        <translation>в списке значений нет одного из целых чисел диапазона</translation>
    </message>
    <message>
        <source>it allows %1, but %2</source>
        <translation>оно допускает значение %1, но %2</translation>
    </message>
    <message>
        <source>only a reference to a class can be narrowed to subclasses</source>
        <translation>сузить до подклассов можно только ссылку на класс</translation>
    </message>
    <message>
        <source>%1 is not a subclass of %2</source>
        <translation>%1 — не подкласс класса %2</translation>
    </message>
    <message>
        <source>only lists, sets and bags vary in their number of members</source>
        <translation>число членов меняется только у списков, множеств и мультимножеств</translation>
    </message>
    <message>
        <source>it has to name the entities of an entity instance type</source>
        <translation>оно должно называть сущности типа «экземпляр сущности»</translation>
    </message>
    <message>
        <source>only texts have a length or a pattern</source>
        <translation>длина и шаблон бывают только у текстов</translation>
    </message>
    <message>
        <source>%1 is not a dependent property, so it has no conditions to narrow.</source>
        <translation>%1 — не зависимое свойство, поэтому у него нет условий, которые можно сузить.</translation>
    </message>
    <message>
        <source>The conditions of %1 can only be narrowed to ranges or lists of values.</source>
        <translation>Условия свойства %1 можно сузить только до диапазонов или списков значений.</translation>
    </message>
    <message>
        <source>%1 is not a condition of %2.</source>
        <translation>%1 — не условие свойства %2.</translation>
    </message>
    <message>
        <source>The meanings of the allowed values have to be numbered from 1 to %1.</source>
        <translation>Расшифровки допустимых значений должны быть пронумерованы от 1 до %1.</translation>
    </message>
    <message>
        <source>A constraint does not suit the type: %1.</source>
        <translation>Ограничение не подходит к типу: %1.</translation>
    </message>
    <message>
        <source>%1 has no value list, so a configuration cannot select by it.</source>
        <translation>У свойства %1 нет списка значений, поэтому конфигурация не может выбирать по нему.</translation>
    </message>
    <message>
        <source>A constraint does not suit %1: %2.</source>
        <translation>Ограничение не подходит к свойству %1: %2.</translation>
    </message>
    <message>
        <source>A configuration starts from %1, which does not apply to the class.</source>
        <translation>Конфигурация исходит из свойства %1, которое неприменимо к классу.</translation>
    </message>
    <message>
        <source>%1 is constrained, but is neither visible nor applicable in the class.</source>
        <translation>На свойство %1 наложено ограничение, но в классе оно не видимо и не применимо.</translation>
    </message>
    <message>
        <source>%1 needs %2, which is not among the dictionary&apos;s classes.</source>
        <translation>Классу %1 нужен класс %2, которого нет среди классов словаря.</translation>
    </message>
    <message>
        <source>%1 needs %2, which has to come before it among the dictionary&apos;s classes.</source>
        <translation>Классу %1 нужен класс %2, который должен стоять перед ним среди классов словаря.</translation>
    </message>
    <message>
        <source>There is an update agreement, but the dictionary updates no other.</source>
        <translation>Есть соглашение об обновлении, но словарь не обновляет никакой другой.</translation>
    </message>
    <message>
        <source>A dictionary that updates another has to have a code, and cannot be complete.</source>
        <translation>Словарь, обновляющий другой, должен иметь код и не может быть полным.</translation>
    </message>
    <message>
        <source>It updates %1, which is not an earlier state of this dictionary.</source>
        <translation>Он обновляет %1, а это не прежнее состояние данного словаря.</translation>
    </message>
    <message>
        <source>The status of the standard is given as “%1”; it has to be one of %2.</source>
        <translation>Указан статус стандарта «%1»; допустимы: %2.</translation>
    </message>
    <message>
        <source>The conformance class is “%1”; it has to be one of %2.</source>
        <translation>Указан класс соответствия «%1»; допустимы: %2.</translation>
    </message>
    <message>
        <source>A dictionary says whether it is complete exactly when it has a code.</source>
        <translation>Полнота словаря указывается тогда и только тогда, когда у него есть код.</translation>
    </message>
    <message>
        <source>The dictionary is identified by %1, but %2 is responsible for it.</source>
        <translation>Словарь идентифицирован поставщиком %1, но отвечает за него %2.</translation>
    </message>
    <message>
        <source>%1 is a second dictionary; a file may hold only one.</source>
        <translation>%1 — второй словарь; в файле может быть только один.</translation>
    </message>
    <message>
        <source>The file claims a conformance class, but holds no dictionary that it could belong to.</source>
        <translation>В файле заявлен класс соответствия, но нет словаря, к которому он мог бы относиться.</translation>
    </message>
    <message>
        <source>Version %1 of dictionary “%2” is identified twice.</source>
        <translation>Версия %1 словаря «%2» идентифицирована дважды.</translation>
    </message>
    <message>
        <source>The file holds functional models, programs or geometry, whose own rules are not checked.</source>
        <translation>Файл содержит функциональные модели, программы или геометрию, собственные правила которых не проверяются.</translation>
    </message>
    <message>
        <source>An instance cannot be both “%1” and “%2”.</source>
        <translation>Экземпляр не может быть одновременно «%1» и «%2».</translation>
    </message>
    <message>
        <source>The code of a table</source>
        <translation>Код таблицы</translation>
    </message>
    <message>
        <source>Another table of the class has the code “%1”.</source>
        <translation>Код «%1» есть у другой таблицы класса.</translation>
    </message>
    <message>
        <source>Two external items of the catalogue have the code “%1”.</source>
        <translation>Код «%1» есть у двух внешних элементов каталога.</translation>
    </message>
    <message>
        <source>The catalogue does not list the protocol of its external item “%1”.</source>
        <translation>В каталоге не указан протокол его внешнего элемента «%1».</translation>
    </message>
    <message>
        <source>File “%1” belongs to a catalogue, and needs a directory.</source>
        <translation>Файл «%1» относится к каталогу, и ему нужна директория.</translation>
    </message>
    <message>
        <source>File “%1” lies in the directory of another class than its catalogue&apos;s.</source>
        <translation>Файл «%1» лежит в директории не того класса, к которому относится его каталог.</translation>
    </message>
    <message>
        <source>The catalogue uses “%1”, but does not list it among its external items.</source>
        <translation>Каталог использует «%1», но не перечисляет его среди своих внешних элементов.</translation>
    </message>
    <message>
        <source>“%1” is for paper, so it has to be a still picture with a size.</source>
        <translation>Иллюстрация «%1» предназначена для печати, поэтому должна быть неподвижным изображением с заданным размером.</translation>
    </message>
    <message>
        <source>“%1” is for the screen, so it needs a size.</source>
        <translation>Иллюстрация «%1» предназначена для экрана, поэтому ей нужен размер.</translation>
    </message>
    <message>
        <source>Base protocol “%1” is not one that the dictionary&apos;s standard lists.</source>
        <translation>Базового протокола «%1» нет среди перечисленных в стандарте словаря.</translation>
    </message>
    <message>
        <source>A catalogue uses protocol “%1”, which the library does not list.</source>
        <translation>Каталог использует протокол «%1», который не указан в библиотеке.</translation>
    </message>
    <message>
        <source>Protocol “%1” is not one of ISO 13584-25, which has only HTTP by the IAB and ISO_8859_1 by ISO.</source>
        <translation>Протокола «%1» нет в ISO 13584-25: там есть только HTTP от IAB и ISO_8859_1 от ISO.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %n characters; the limit is %2.</source>
        <translation>
            <numerusform>В «%1» %n знак при пределе %2.</numerusform>
            <numerusform>В «%1» %n знака при пределе %2.</numerusform>
            <numerusform>В «%1» %n знаков при пределе %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” may not contain a space.</source>
        <translation>«%1» не может содержать пробел.</translation>
    </message>
    <message>
        <source>“%1” may not contain “%2”.</source>
        <translation>«%1» не может содержать «%2».</translation>
    </message>
    <message>
        <source>The encoding is “%1”; it has to be one of %2.</source>
        <translation>Указана кодировка «%1»; допустимы: %2.</translation>
    </message>
    <message>
        <source>%1 is not the number of an RFC.</source>
        <translation>%1 — не номер RFC.</translation>
    </message>
    <message>
        <source>File name “%1” has more than one full stop.</source>
        <translation>В имени файла «%1» больше одной точки.</translation>
    </message>
    <message>
        <source>File name “%1” may have up to 124 characters before its full stop, and needs one to three behind it.</source>
        <translation>В имени файла «%1» может быть до 124 знаков перед точкой и должно быть от одного до трёх после неё.</translation>
    </message>
    <message>
        <source>Another file of the directory is also called “%1”.</source>
        <translation>В директории есть другой файл с именем «%1».</translation>
    </message>
    <message>
        <source>“%1” is a second directory of class %2.</source>
        <translation>«%1» — вторая директория класса %2.</translation>
    </message>
    <message>
        <source>Another directory of the supplier is also called “%1”.</source>
        <translation>У поставщика есть другая директория с именем «%1».</translation>
    </message>
    <message>
        <source>“%1” is a protocol for data, and cannot have a base protocol.</source>
        <translation>«%1» — протокол для данных, и у него не может быть базового протокола.</translation>
    </message>
    <message numerus="yes">
        <source>The content has %n version(s), but needs one for each of its languages: %1.</source>
        <translation>
            <numerusform>У содержимого %n вариант, а нужно по одному на каждый его язык: %1.</numerusform>
            <numerusform>У содержимого %n варианта, а нужно по одному на каждый его язык: %1.</numerusform>
            <numerusform>У содержимого %n вариантов, а нужно по одному на каждый его язык: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Illustration “%1” needs both a width and a height, or neither.</source>
        <translation>У иллюстрации «%1» должны быть и ширина, и высота либо ни того, ни другого.</translation>
    </message>
    <message>
        <source>The main file is not one of the content&apos;s files.</source>
        <translation>Главный файл не входит в число файлов содержимого.</translation>
    </message>
    <message>
        <source>A program library cannot have a main file.</source>
        <translation>У библиотеки программ не может быть главного файла.</translation>
    </message>
    <message>
        <source>The content does not say which is its main file.</source>
        <translation>Не указано, какой файл содержимого главный.</translation>
    </message>
    <message>
        <source>Content for HTTP has to state its character encoding.</source>
        <translation>У содержимого для HTTP должна быть указана кодировка знаков.</translation>
    </message>
    <message>
        <source>“%1” has to be an HTTP file exactly when its protocol is HTTP.</source>
        <translation>«%1» должен быть файлом HTTP тогда и только тогда, когда его протокол — HTTP.</translation>
    </message>
    <message>
        <source>File “%1” lies in the directory of another class than the one that defines its document.</source>
        <translation>Файл «%1» лежит в директории не того класса, в котором определён его документ.</translation>
    </message>
    <message>
        <source>File “%1” belongs to a supplier, and cannot lie in the directory of a class.</source>
        <translation>Файл «%1» принадлежит поставщику и не может лежать в директории класса.</translation>
    </message>
    <message>
        <source>Another file of the supplier is also called “%1”.</source>
        <translation>У поставщика есть другой файл с именем «%1».</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>%1 begins or ends with a space.</source>
        <translation>%1: пробел в начале или в конце.</translation>
    </message>
    <message>
        <source>%1 has two spaces in a row.</source>
        <translation>%1: два пробела подряд.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 is not given in %2.</source>
        <translation>%1: нет текста (язык: %2).</translation>
    </message>
    <message>
        <source>%1 has to be given in the very list of languages that the names have.</source>
        <translation>%1: список языков должен быть тем же самым, что у имён.</translation>
    </message>
    <message>
        <source>%1 is translated, but the names have no list of languages.</source>
        <translation>%1: есть перевод, но у имён нет списка языков.</translation>
    </message>
    <message>
        <source>Synonym “%1” has to say what language it is in.</source>
        <translation>У синонима «%1» должен быть указан язык.</translation>
    </message>
    <message>
        <source>Synonym “%1” has a language, but the names have none.</source>
        <translation>У синонима «%1» есть язык, а у имён — нет.</translation>
    </message>
    <message>
        <source>Synonym “%1” is in %2, which is not one of the languages of the names.</source>
        <translation>Синоним «%1» задан на языке %2, которого нет среди языков имён.</translation>
    </message>
    <message>
        <source>The definition is empty.</source>
        <translation>Определение пусто.</translation>
    </message>
    <message>
        <source>The definition only repeats the name “%1”.</source>
        <translation>Определение лишь повторяет имя «%1».</translation>
    </message>
    <message>
        <source>Some keywords have a language and others have none.</source>
        <translation>У одних ключевых слов есть язык, а у других нет.</translation>
    </message>
    <message>
        <source>Language code “%1” has to have two or three letters.</source>
        <translation>Код языка «%1» должен состоять из двух или трёх букв.</translation>
    </message>
    <message>
        <source>“%1” is not the code of a language that this program knows.</source>
        <translation>Языка с кодом «%1» программа не знает.</translation>
    </message>
    <message>
        <source>Country code “%1” has to have two letters.</source>
        <translation>Код страны «%1» должен состоять из двух букв.</translation>
    </message>
    <message>
        <source>“%1” is not the code of a country.</source>
        <translation>«%1» — не код страны.</translation>
    </message>
    <message numerus="yes">
        <source>A text has %n wording(s), but needs one for each language of its list: %1.</source>
        <translation>
            <numerusform>У текста %n формулировка, а нужно по одной на каждый язык его списка: %1.</numerusform>
            <numerusform>У текста %n формулировки, а нужно по одной на каждый язык его списка: %1.</numerusform>
            <numerusform>У текста %n формулировок, а нужно по одной на каждый язык его списка: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Synonym “%1”</source>
        <translation>Синоним «%1»</translation>
    </message>
    <message>
        <source>Source document</source>
        <translation>Исходный документ</translation>
    </message>
    <message>
        <source>The file says a second time what language it is in: %1.</source>
        <translation>Язык файла указан повторно: %1.</translation>
    </message>
    <message>
        <source>The list of languages “%1” stands in the file twice.</source>
        <translation>Список языков «%1» встречается в файле дважды.</translation>
    </message>
    <message>
        <source>The file does not say what language it is in.</source>
        <translation>Язык файла не указан.</translation>
    </message>
    <message>
        <source>The file has both one language for everything and translations; it may have only one of the two.</source>
        <translation>В файле есть и один язык для всего, и переводы; допускается только что-то одно.</translation>
    </message>
    <message>
        <source>Value format “%1” does not suit the type “%2”; one like %3 would.</source>
        <translation>Формат значения «%1» не подходит к типу «%2»; подошёл бы формат вроде %3.</translation>
    </message>
    <message>
        <source>Currency “%1” has to have three letters, such as EUR.</source>
        <translation>Код валюты «%1» должен состоять из трёх букв, например EUR.</translation>
    </message>
    <message>
        <source>“%1” is not the code of a currency.</source>
        <translation>«%1» — не код валюты.</translation>
    </message>
    <message>
        <source>Levels are of numbers, and not of the type “%1”.</source>
        <translation>Уровни бывают у чисел, а не у типа «%1».</translation>
    </message>
    <message>
        <source>Levels are of integer or real measures, and not of the type “%1”.</source>
        <translation>Уровни бывают у целочисленных или действительных мер, а не у типа «%1».</translation>
    </message>
    <message>
        <source>Level %1 follows %2; the order is min, nom, typ, max.</source>
        <translation>Уровень «%1» стоит после «%2»; верный порядок: мин, ном, тип, макс.</translation>
    </message>
    <message>
        <source>The smallest subset, of %1, is larger than the largest, of %2.</source>
        <translation>Наименьший размер подмножества (%1) больше наибольшего (%2).</translation>
    </message>
    <message>
        <source>The largest subset, of %1, is above the set&apos;s upper bound, %2.</source>
        <translation>Наибольший размер подмножества (%1) больше верхней границы множества (%2).</translation>
    </message>
    <message>
        <source>The smallest subset, of %1, is above the set&apos;s lower bound, %2.</source>
        <translation>Наименьший размер подмножества (%1) больше нижней границы множества (%2).</translation>
    </message>
    <message>
        <source>There is an upper bound, but no lower one.</source>
        <translation>Есть верхняя граница, но нет нижней.</translation>
    </message>
    <message>
        <source>The type has to name the entity %1.%2.</source>
        <translation>Тип должен называть сущность %1.%2.</translation>
    </message>
    <message>
        <source>The type has to name the entity %1.AGGREGATE_TYPE, and no other.</source>
        <translation>Тип должен называть только сущность %1.AGGREGATE_TYPE.</translation>
    </message>
    <message>
        <source>The type names no entity that ISO 13584-25 allows as a value, such as %1.DATE.</source>
        <translation>Тип не называет ни одной сущности, которую ISO 13584-25 допускает как значение, например %1.DATE.</translation>
    </message>
    <message>
        <source>The type is defined by %1, which leads back to it.</source>
        <translation>Тип определён через тип %1, который ведёт обратно к нему.</translation>
    </message>
    <message>
        <source>Value format “%1” has to be spelt “%2”.</source>
        <translation>Формат значения «%1» нужно записать как «%2».</translation>
    </message>
    <message>
        <source>“%1” is not a value format, such as X..17 or NR2..3.3.</source>
        <translation>«%1» — не формат значения; примеры: X..17, NR2..3.3.</translation>
    </message>
    <message>
        <source>Aggregates are nested three deep; the file&apos;s conformance class allows two.</source>
        <translation>У агрегатов три уровня вложенности; класс соответствия файла допускает два.</translation>
    </message>
    <message>
        <source>It depends on %1, which is not a condition.</source>
        <translation>Оно зависит от свойства %1, которое не является условием.</translation>
    </message>
    <message>
        <source>Its sibling %1 is also called “%2”.</source>
        <translation>Соседний класс %1 тоже называется «%2».</translation>
    </message>
    <message>
        <source>Property %1, which is visible together with it, is also called “%2”.</source>
        <translation>Свойство %1, видимое одновременно с ним, тоже называется «%2».</translation>
    </message>
    <message>
        <source>%1, which is visible together with it, also has the symbol “%2”.</source>
        <translation>У свойства %1, видимого одновременно с ним, тоже символ «%2».</translation>
    </message>
    <message>
        <source>Another constraint also has the identifier “%1”.</source>
        <translation>Идентификатор «%1» есть и у другого ограничения.</translation>
    </message>
    <message>
        <source>Code “%1” is already taken by %2.</source>
        <translation>Код «%1» уже занят элементом %2.</translation>
    </message>
    <message>
        <source>Unit “%1” has the dimension %2, but one of %3 has %4.</source>
        <translation>У единицы «%1» размерность %2, а у единицы величины «%3» — %4.</translation>
    </message>
    <message>
        <source>The unit is spelt “%1”, which has the dimension %2, but is built with the dimension %3.</source>
        <translation>Единица записана как «%1» с размерностью %2, но построена с размерностью %3.</translation>
    </message>
    <message>
        <source>The unit is spelt “%1”, but is built as “%2”, which has another size.</source>
        <translation>Единица записана как «%1», но построена как «%2», а это другой размер.</translation>
    </message>
    <message>
        <source>The derived unit is just “%1”; that should be used directly.</source>
        <translation>Производная единица — это просто «%1»; её и следует использовать.</translation>
    </message>
    <message>
        <source>The measure %1 has to be above zero.</source>
        <translation>Мера %1 должна быть больше нуля.</translation>
    </message>
    <message>
        <source>Unit “%1” has to be declared as one of %2.</source>
        <translation>Единица «%1» должна быть объявлена как единица величины «%2».</translation>
    </message>
    <message>
        <source>The measure has no unit.</source>
        <translation>У меры нет единицы.</translation>
    </message>
    <message>
        <source>The alternative units and their identifiers differ in number.</source>
        <translation>Число альтернативных единиц не совпадает с числом их идентификаторов.</translation>
    </message>
    <message>
        <source>Alternative unit “%1” has no text.</source>
        <translation>У альтернативной единицы «%1» нет текста.</translation>
    </message>
    <message>
        <source>%1 cannot be shown in “%2”: it is not a measure of that dimension.</source>
        <translation>Свойство %1 нельзя показать в «%2»: это не мера такой размерности.</translation>
    </message>
    <message>
        <source>It is defined in %1, but a categorization class can have no properties.</source>
        <translation>Оно определено в классе %1, но у класса категоризации не может быть свойств.</translation>
    </message>
    <message>
        <source>No class has this property.</source>
        <translation>Этого свойства нет ни у одного класса.</translation>
    </message>
    <message>
        <source>No class or property has this type.</source>
        <translation>Этого типа нет ни у одного класса или свойства.</translation>
    </message>
    <message>
        <source>It is deprecated, but %1 still uses it.</source>
        <translation>Элемент устарел, но %1 всё ещё его использует.</translation>
    </message>
    <message numerus="yes">
        <source>An array with the indices %1 to %2 cannot have %n member(s).</source>
        <translation>
            <numerusform>Массив с индексами от %1 до %2 не может содержать %n член.</numerusform>
            <numerusform>Массив с индексами от %1 до %2 не может содержать %n члена.</numerusform>
            <numerusform>Массив с индексами от %1 до %2 не может содержать %n членов.</numerusform>
        </translation>
    </message>
    <message>
        <source>A set holds %1 twice.</source>
        <translation>Множество содержит %1 дважды.</translation>
    </message>
    <message>
        <source>The value of %1 comes with conditions, but it is not a dependent property.</source>
        <translation>Значение свойства %1 задано с условиями, но это не зависимое свойство.</translation>
    </message>
    <message>
        <source>The value of %1 comes with one of %2, which is not a condition.</source>
        <translation>Значение свойства %1 задано со значением свойства %2, которое не является условием.</translation>
    </message>
    <message>
        <source>The value of %1 comes with one of %2, on which it does not depend.</source>
        <translation>Значение свойства %1 задано со значением свойства %2, от которого оно не зависит.</translation>
    </message>
    <message>
        <source>The part gives %1, but not its condition %2.</source>
        <translation>У детали задано свойство %1, но не задано его условие %2.</translation>
    </message>
    <message>
        <source>A part of this kind cannot belong to %1, which is a %2.</source>
        <translation>Деталь этого вида не может относиться к классу %1: это %2.</translation>
    </message>
    <message>
        <source>The part is a case of %1, but its class %2 is not.</source>
        <translation>Деталь — частный случай класса %1, а её класс %2 — нет.</translation>
    </message>
    <message>
        <source>The value of %1 is in other languages than the part&apos;s first translated value.</source>
        <translation>Значение свойства %1 задано на других языках, чем первое переводимое значение детали.</translation>
    </message>
    <message>
        <source>The part has two values for %1.</source>
        <translation>У детали два значения свойства %1.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: the class makes it %3 for all its parts.</source>
        <translation>Свойство %1 не может иметь значение %2: класс задаёт %3 для всех своих деталей.</translation>
    </message>
    <message>
        <source>For this value of %1, it could not be decided whether %2</source>
        <translation>Для этого значения свойства %1 не удалось установить, %2</translation>
    </message>
    <message>
        <source>%1 is %2, which does not fit the format %3 (%4).</source>
        <translation>Значение свойства %1, %2, не соответствует формату %3 (%4).</translation>
    </message>
    <message>
        <source>The minimum of %1, %2, is above its maximum, %3.</source>
        <translation>Минимум свойства %1 (%2) больше его максимума (%3).</translation>
    </message>
    <message>
        <source>%1 cannot be %2: the class demands “%3”.</source>
        <translation>Свойство %1 не может иметь значение %2: класс требует «%3».</translation>
    </message>
    <message>
        <source>its length is %1, and a constraint demands “%2”</source>
        <translation>его длина — %1, а ограничение требует «%2»</translation>
    </message>
    <message>
        <source>it matches the pattern %1</source>
        <translation>соответствует ли оно шаблону %1</translation>
    </message>
    <message>
        <source>it does not match the pattern %1</source>
        <translation>оно не соответствует шаблону %1</translation>
    </message>
    <message>
        <source>a constraint demands “%1”</source>
        <translation>ограничение требует «%1»</translation>
    </message>
    <message>
        <source>Value “%1” has to be named in the very languages that its list has.</source>
        <translation>Значение «%1» должно иметь имена ровно на тех языках, что у его списка.</translation>
    </message>
    <message>
        <source>Value “%1” has translated names, but its list has no languages.</source>
        <translation>У значения «%1» есть переводы имён, но у его списка нет языков.</translation>
    </message>
    <message>
        <source>Value “%1” has a translated definition, but its list has no languages.</source>
        <translation>У значения «%1» есть перевод определения, но у его списка нет языков.</translation>
    </message>
    <message>
        <source>value “%1”</source>
        <translation>значение «%1»</translation>
    </message>
    <message>
        <source>Value code “%1” is in the list twice.</source>
        <translation>Код значения «%1» встречается в списке дважды.</translation>
    </message>
    <message>
        <source>a term of the value list</source>
        <translation>термин списка значений</translation>
    </message>
    <message>
        <source>Value code %1 is a number, but the list is one of texts.</source>
        <translation>Код значения %1 — число, а это список текстов.</translation>
    </message>
    <message>
        <source>Value code “%1” is a text, but the list is one of integers.</source>
        <translation>Код значения «%1» — текст, а это список целых чисел.</translation>
    </message>
    <message numerus="yes">
        <source>%n value code(s), such as “%1”, cannot be written in the format %2 (%3).</source>
        <translation>
            <numerusform>%n код значения, например «%1», нельзя записать в формате %2 (%3).</numerusform>
            <numerusform>%n кода значений, например «%1», нельзя записать в формате %2 (%3).</numerusform>
            <numerusform>%n кодов значений, например «%1», нельзя записать в формате %2 (%3).</numerusform>
        </translation>
    </message>
    <message>
        <source>The identifier “%1” is not an IRDI, such as 0173-1#%2-AAA123#001.</source>
        <translation>Идентификатор «%1» не является IRDI вида 0173-1#%2-AAA123#001.</translation>
    </message>
    <message>
        <source>The identifier “%1” names another kind of thing: here its code has to start with %2-.</source>
        <translation>Идентификатор «%1» обозначает объект другого вида: здесь его код должен начинаться с %2-.</translation>
    </message>
    <message>
        <source>The pattern “%1” is not a regular expression of XML Schema, so no value is checked against it. %2</source>
        <translation>Шаблон «%1» не является регулярным выражением XML Schema, поэтому значения по нему не проверяются. %2</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”: it has to be a real day, written as 2024-02-06.</source>
        <translation>%1 не может иметь значение «%2»: нужна существующая дата в виде 2024-02-06.</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”: it has to be a time of day, written as 13:20:00.</source>
        <translation>%1 не может иметь значение «%2»: нужно время суток в виде 13:20:00.</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”: it has to be a real day and time, written as 2024-02-06T13:20:00.</source>
        <translation>%1 не может иметь значение «%2»: нужны существующие дата и время в виде 2024-02-06T13:20:00.</translation>
    </message>
    <message>
        <source>it does not match the pattern %1, in which ^ and $ are ordinary characters</source>
        <translation>оно не соответствует шаблону %1, в котором ^ и $ — обычные знаки</translation>
    </message>
    <message>
        <source>“%1” follows nothing that it could repeat.</source>
        <translation>Перед «%1» нет ничего, что можно повторить.</translation>
    </message>
    <message>
        <source>A “)” has no “(” before it.</source>
        <translation>Перед скобкой «)» нет скобки «(».</translation>
    </message>
    <message>
        <source>A “(” is not closed.</source>
        <translation>Скобка «(» не закрыта.</translation>
    </message>
    <message>
        <source>A count is written as {2}, {2,} or {2,5}.</source>
        <translation>Число повторений записывается как {2}, {2,} или {2,5}.</translation>
    </message>
    <message>
        <source>The least count, %1, is greater than the greatest, %2.</source>
        <translation>Число повторений задано по убыванию: от %1 до %2.</translation>
    </message>
    <message>
        <source>The character “%1” has to be written “\%1”.</source>
        <translation>Знак «%1» записывается как «\%1».</translation>
    </message>
    <message>
        <source>A “[” is not closed.</source>
        <translation>Скобка «[» не закрыта.</translation>
    </message>
    <message>
        <source>There is no character between “[” and “]”.</source>
        <translation>Между «[» и «]» нет ни одного знака.</translation>
    </message>
    <message>
        <source>A range has to end with a single character.</source>
        <translation>Диапазон должен заканчиваться одиночным знаком.</translation>
    </message>
    <message>
        <source>The range from “%1” to “%2” runs backwards.</source>
        <translation>Диапазон от «%1» до «%2» задан в обратном порядке.</translation>
    </message>
    <message>
        <source>“\%1” has no meaning in XML Schema.</source>
        <translation>«\%1» ничего не означает в XML Schema.</translation>
    </message>
    <message>
        <source>A category of characters is written as \p{Lu}, and a block as \p{IsBasicLatin}.</source>
        <translation>Категория знаков записывается как \p{Lu}, а блок — как \p{IsBasicLatin}.</translation>
    </message>
    <message>
        <source>XML Schema has no category or block of characters “%1”.</source>
        <translation>В XML Schema нет категории или блока знаков «%1».</translation>
    </message>
</context>
<context>
    <name>Setter</name>
    <message>
        <source>“%1” cannot be empty.</source>
        <translation>Атрибут «%1» не может быть пустым.</translation>
    </message>
    <message>
        <source>No %1 has the code “%2”.</source>
        <translation>Элемента вида %1 с кодом «%2» нет.</translation>
    </message>
    <message>
        <source>More than one %1 has the code “%2”; give the full identifier.</source>
        <translation>Код «%2» есть у нескольких элементов вида %1; укажите полный идентификатор.</translation>
    </message>
    <message>
        <source>“%1” is none of these: %2.</source>
        <translation>«%1» нет среди вариантов: %2.</translation>
    </message>
    <message>
        <source>A categorization class has only names and parent categories. Remove what the other kind cannot have first.</source>
        <translation>У класса категоризации есть только имена и родительские категории. Сначала удалите то, чего не может быть у другого вида.</translation>
    </message>
    <message>
        <source>A property becomes dependent by being given conditions.</source>
        <translation>Свойство становится зависимым, когда ему задают условия.</translation>
    </message>
    <message>
        <source>“%1” is not a day written as YYYY-MM-DD.</source>
        <translation>«%1» — не дата вида ГГГГ-ММ-ДД.</translation>
    </message>
    <message>
        <source>Not for new use.</source>
        <translation>Не для нового применения.</translation>
    </message>
    <message>
        <source>That belongs to its named type, %1.</source>
        <translation>Это относится к его поименованному типу %1.</translation>
    </message>
    <message>
        <source>The type “%1” has no value format.</source>
        <translation>У типа «%1» нет формата значения.</translation>
    </message>
    <message>
        <source>The type “%1” has no unit.</source>
        <translation>У типа «%1» нет единицы измерения.</translation>
    </message>
    <message>
        <source>Give one web address, or one for each of the dictionary&apos;s languages.</source>
        <translation>Укажите один веб-адрес или по одному для каждого языка словаря.</translation>
    </message>
    <message>
        <source>In the %2 edition, this %1 has no “%3” that can be set.</source>
        <translation>В издании %2 г. у элемента вида «%1» нельзя задать атрибут «%3».</translation>
    </message>
    <message>
        <source>“%1” of %2 is not given in %3.</source>
        <translation>Атрибут «%1» элемента %2 не задаётся на языке %3.</translation>
    </message>
    <message>
        <source>%1 cannot stand under %2: it would be its own ancestor.</source>
        <translation>%1 не может находиться под %2: класс стал бы собственным предком.</translation>
    </message>
</context>
<context>
    <name>SheetBuilder</name>
    <message>
        <source>the workbook is damaged, and lacks the cell&apos;s text.</source>
        <translation>книга повреждена, в ней нет текста ячейки.</translation>
    </message>
    <message>
        <source>Sheet “%1”, row %2, column %3: %4</source>
        <translation>Лист «%1», строка %2, столбец %3: %4</translation>
    </message>
    <message>
        <source>no sheet has such a cell.</source>
        <translation>такой ячейки на листе быть не может.</translation>
    </message>
    <message>
        <source>a workbook may have at most %L1 cells.</source>
        <translation>число ячеек в книге не может превышать %L1.</translation>
    </message>
    <message>
        <source>too many empty cells lie before it. Delete what stands far outside the table.</source>
        <translation>перед ней слишком много пустых ячеек. Удалите то, что стоит далеко за пределами таблицы.</translation>
    </message>
    <message>
        <source>too many cells are merged. Unmerge what reaches far outside the table.</source>
        <translation>объединено слишком много ячеек. Отмените объединения, выходящие далеко за пределы таблицы.</translation>
    </message>
    <message>
        <source>a formula without a result</source>
        <translation>формула без результата</translation>
    </message>
</context>
<context>
    <name>SheetEdit</name>
    <message>
        <source>This part cannot be edited.</source>
        <translation>Эту деталь нельзя редактировать.</translation>
    </message>
    <message>
        <source>The property does not apply to “%1”.</source>
        <translation>Свойство неприменимо к классу «%1».</translation>
    </message>
</context>
<context>
    <name>SheetGrid</name>
    <message>
        <source>The sheet “%1” has too many merged cells.</source>
        <translation>На листе «%1» слишком много объединённых ячеек.</translation>
    </message>
</context>
<context>
    <name>SideBySide</name>
    <message>
        <source>(the list)</source>
        <translation>(список)</translation>
    </message>
</context>
<context>
    <name>SourceColumn</name>
    <message>
        <source>The mark %1 has no value above it.</source>
        <translation>Над знаком %1 нет значения.</translation>
    </message>
    <message>
        <source>The cell holds no value, but %1.</source>
        <translation>В ячейке не значение, а %1.</translation>
    </message>
    <message>
        <source>“%1” is not a complete date.</source>
        <translation>«%1» — неполная дата.</translation>
    </message>
    <message>
        <source>The spreadsheet has made a date of it: %1.</source>
        <translation>Табличный редактор превратил значение в дату: %1.</translation>
    </message>
</context>
<context>
    <name>StandardUpdate</name>
    <message>
        <source>This is an earlier version than the catalogue refers to</source>
        <translation>Эта версия старее той, на которую ссылается каталог</translation>
    </message>
</context>
<context>
    <name>TableDecoding</name>
    <message>
        <source>Line %1 has bytes that are not text in the encoding %2.</source>
        <translation>В строке %1 есть байты, которые не являются текстом в кодировке %2.</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. These are known: %2.</source>
        <translation>Кодировка «%1» неизвестна. Известны такие: %2.</translation>
    </message>
</context>
<context>
    <name>TableReader</name>
    <message numerus="yes">
        <source>%Ln row(s) in the file</source>
        <translation>
            <numerusform>%Ln строка в файле</numerusform>
            <numerusform>%Ln строки в файле</numerusform>
            <numerusform>%Ln строк в файле</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Taker</name>
    <message>
        <source>%1 would come to lie below itself. Take the move of its new superclass first.</source>
        <translation>Класс %1 оказался бы ниже самого себя. Сначала примите перемещение его нового суперкласса.</translation>
    </message>
    <message>
        <source>%1 cannot be taken. %2</source>
        <translation>Нельзя принять %1. %2</translation>
    </message>
    <message>
        <source>The %1 edition cannot describe “%2” as the other file does.</source>
        <translation>Издание %1 г. не позволяет описать «%2» так, как в другом файле.</translation>
    </message>
    <message>
        <source>The draft has no %1 text here. Add the language first.</source>
        <translation>В черновике здесь нет текста (язык: %1). Сначала добавьте этот язык.</translation>
    </message>
    <message>
        <source>The draft’s edition or languages have no place for this. It stays as it is.</source>
        <translation>Издание или языки черновика этого не допускают. Всё остаётся как есть.</translation>
    </message>
</context>
<context>
    <name>TextEncoding</name>
    <message>
        <source>Unicode</source>
        <translation>Юникод</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>западноевропейская</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>центральноевропейская</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>кириллица</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>греческая</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>турецкая</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>арабская</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>японская</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>китайская упрощённая</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>балтийская</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>иврит</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>тайская</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>вьетнамская</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>китайская традиционная</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>корейская</translation>
    </message>
</context>
<context>
    <name>Transaction</name>
    <message>
        <source>The file is read-only.</source>
        <translation>Файл доступен только для чтения.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Это папка.</translation>
    </message>
    <message>
        <source>Its list of files is damaged, or was written by a later version of this program.</source>
        <translation>План сохранения повреждён или записан более поздней версией этой программы.</translation>
    </message>
    <message>
        <source>It is not a folder of this program.</source>
        <translation>Это не папка этой программы.</translation>
    </message>
    <message>
        <source>A save of %1 was interrupted, and what it left in %2 cannot be cleared up. %3</source>
        <translation>Сохранение %1 было прервано, и не удаётся убрать то, что осталось от него в %2. %3</translation>
    </message>
</context>
<context>
    <name>Types</name>
    <message>
        <source>first value</source>
        <translation>первое значение</translation>
    </message>
    <message>
        <source>“%1” is not in the value list.</source>
        <translation>«%1» нет в списке значений.</translation>
    </message>
    <message>
        <source>No named type is visible here. Add one first, or give this type a name.</source>
        <translation>Здесь нет видимых поименованных типов. Сначала добавьте такой тип или дайте имя этому.</translation>
    </message>
    <message>
        <source>“%1” is not a known unit. Units are written like mm, N·m, kg/m^3, 1/min or °C.</source>
        <translation>«%1» — неизвестная единица. Единицы записываются так: mm, N·m, kg/m^3, 1/min или °C.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>«%1» — не целое число.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>«%1» не означает ни «да», ни «нет».</translation>
    </message>
    <message>
        <source>A value of the type “%1” cannot be typed.</source>
        <translation>Значение типа «%1» нельзя ввести с клавиатуры.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» — не число.</translation>
    </message>
    <message>
        <source>region or country</source>
        <translation>регион или страна</translation>
    </message>
    <message>
        <source>place</source>
        <translation>место</translation>
    </message>
    <message>
        <source>route or network</source>
        <translation>маршрут или сеть</translation>
    </message>
    <message>
        <source>organization</source>
        <translation>организация</translation>
    </message>
    <message>
        <source>office holder</source>
        <translation>должностное лицо</translation>
    </message>
    <message>
        <source>date or period</source>
        <translation>дата или период</translation>
    </message>
    <message>
        <source>time of day</source>
        <translation>время суток</translation>
    </message>
    <message>
        <source>private person</source>
        <translation>частное лицо</translation>
    </message>
    <message>
        <source>product</source>
        <translation>продукт</translation>
    </message>
    <message>
        <source>class of products</source>
        <translation>класс продуктов</translation>
    </message>
    <message>
        <source>batch or packaging</source>
        <translation>партия или упаковка</translation>
    </message>
    <message>
        <source>transport</source>
        <translation>транспорт</translation>
    </message>
    <message>
        <source>how it is made</source>
        <translation>способ изготовления</translation>
    </message>
    <message>
        <source>function or use</source>
        <translation>функция или применение</translation>
    </message>
    <message>
        <source>material</source>
        <translation>материал</translation>
    </message>
    <message>
        <source>shape or size</source>
        <translation>форма или размер</translation>
    </message>
    <message>
        <source>quality or testing</source>
        <translation>качество или испытания</translation>
    </message>
    <message>
        <source>document or message</source>
        <translation>документ или сообщение</translation>
    </message>
    <message>
        <source>piece of information</source>
        <translation>единица информации</translation>
    </message>
    <message>
        <source>data medium</source>
        <translation>носитель данных</translation>
    </message>
    <message>
        <source>unit of measure</source>
        <translation>единица измерения</translation>
    </message>
    <message>
        <source>kind of measurement</source>
        <translation>вид измерения</translation>
    </message>
    <message>
        <source>account</source>
        <translation>счёт</translation>
    </message>
    <message>
        <source>project</source>
        <translation>проект</translation>
    </message>
    <message>
        <source>procedure</source>
        <translation>процедура</translation>
    </message>
    <message>
        <source>abstraction, such as a colour</source>
        <translation>абстракция, например цвет</translation>
    </message>
    <message>
        <source>clause</source>
        <translation>положение документа</translation>
    </message>
</context>
<context>
    <name>Unmodelled</name>
    <message>
        <source>line %1</source>
        <translation>строка %1</translation>
    </message>
    <message>
        <source>comments between instances</source>
        <translation>комментарии между экземплярами</translation>
    </message>
    <message>
        <source>instances that cannot be read</source>
        <translation>нечитаемые экземпляры</translation>
    </message>
    <message>
        <source>instances that are unused, or only kept</source>
        <translation>экземпляры, которые не используются или только хранятся</translation>
    </message>
    <message>
        <source>protocols, encodings and folders of external files</source>
        <translation>протоколы, кодировки и папки внешних файлов</translation>
    </message>
</context>
<context>
    <name>ValueFormat</name>
    <message>
        <source>any number of</source>
        <translation>любое количество</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>ровно %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>до %1</translation>
    </message>
    <message>
        <source>Letters: %1</source>
        <translation>Букв: %1</translation>
    </message>
    <message>
        <source>Characters of any kind: %1</source>
        <translation>Любых знаков: %1</translation>
    </message>
    <message>
        <source>Digits: %1</source>
        <translation>Цифр: %1</translation>
    </message>
    <message>
        <source>Letters and digits: %1</source>
        <translation>Букв и цифр: %1</translation>
    </message>
    <message>
        <source>Binary digits: %1</source>
        <translation>Двоичных цифр: %1</translation>
    </message>
    <message>
        <source>A whole number; digits: %1</source>
        <translation>Целое число; цифр: %1</translation>
    </message>
    <message>
        <source>A decimal number; digits: %1 before the point, %2 behind it</source>
        <translation>Десятичное число; цифр перед точкой: %1, после неё: %2</translation>
    </message>
    <message>
        <source>A number with an exponent; digits: %1 before the point, %2 behind it</source>
        <translation>Число с порядком; цифр перед точкой: %1, после неё: %2</translation>
    </message>
    <message>
        <source>A whole number and a fraction; digits: %1 before the fraction</source>
        <translation>Целое число и дробь; цифр перед дробью: %1</translation>
    </message>
    <message>
        <source>%1; may be negative</source>
        <translation>%1; может быть отрицательным</translation>
    </message>
    <message>
        <source>%1; never negative</source>
        <translation>%1; не бывает отрицательным</translation>
    </message>
    <message>
        <source>a multiple of %1</source>
        <translation>число, кратное %1</translation>
    </message>
</context>
<context>
    <name>Versioning</name>
    <message>
        <source>Added</source>
        <translation>Добавлено</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 и ещё %2</translation>
    </message>
    <message>
        <source>“%1” is released, so this is forbidden: %2 (%3).</source>
        <translation>Элемент «%1» выпущен, поэтому это запрещено: %2 (%3).</translation>
    </message>
    <message>
        <source>v%1</source>
        <translation>v%1</translation>
    </message>
    <message>
        <source>r%1</source>
        <translation>r%1</translation>
    </message>
    <message>
        <source>ISO 13584-42, Table 1</source>
        <translation>ISO 13584-42, таблица 1</translation>
    </message>
    <message>
        <source>ISO 13584-42, Table 2</source>
        <translation>ISO 13584-42, таблица 2</translation>
    </message>
    <message>
        <source>ISO 13584-42, Table 3</source>
        <translation>ISO 13584-42, таблица 3</translation>
    </message>
    <message>
        <source>ISO 13584-42, 8.3.2</source>
        <translation>ISO 13584-42, 8.3.2</translation>
    </message>
    <message>
        <source>ISO 13584-42, Cor. 1</source>
        <translation>ISO 13584-42, Cor. 1</translation>
    </message>
    <message>
        <source>our reading; the standard is silent</source>
        <translation>наше толкование; в стандарте не оговорено</translation>
    </message>
    <message>
        <source>%1, in our reading</source>
        <translation>%1, в нашем толковании</translation>
    </message>
    <message>
        <source>%1 added</source>
        <translation>%1: добавление</translation>
    </message>
    <message>
        <source>%1 changed</source>
        <translation>%1: изменение</translation>
    </message>
    <message>
        <source>%1 deleted</source>
        <translation>%1: удаление</translation>
    </message>
    <message>
        <source>The standard allows this only when the classification itself is revised.</source>
        <translation>Стандарт допускает это только при пересмотре самой классификации.</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Удалено</translation>
    </message>
    <message>
        <source>Number lowered to %1</source>
        <translation>Номер понижен до %1</translation>
    </message>
    <message>
        <source>Version raised by hand to %1</source>
        <translation>Версия повышена вручную до %1</translation>
    </message>
    <message>
        <source>Revision raised by hand to %1</source>
        <translation>Пересмотр повышен вручную до %1</translation>
    </message>
    <message>
        <source>No revision can follow %1</source>
        <translation>После %1 пересмотр невозможен</translation>
    </message>
    <message>
        <source>%1 changed, and with it the measuring process</source>
        <translation>%1: изменение, затрагивающее процесс измерения</translation>
    </message>
    <message>
        <source>%1 respelt</source>
        <translation>%1: изменено написание</translation>
    </message>
    <message>
        <source>Deprecation changed</source>
        <translation>Изменена отметка об устаревании</translation>
    </message>
    <message>
        <source>%1 reworded or reordered</source>
        <translation>%1: изменена формулировка или порядок</translation>
    </message>
    <message>
        <source>Value added: %1</source>
        <translation>Добавлено значение: %1</translation>
    </message>
    <message>
        <source>Value removed: %1</source>
        <translation>Удалено значение: %1</translation>
    </message>
    <message>
        <source>Value reworded: %1</source>
        <translation>Изменена формулировка значения: %1</translation>
    </message>
    <message>
        <source>Deprecation of a value changed: %1</source>
        <translation>Изменена отметка об устаревании значения: %1</translation>
    </message>
    <message>
        <source>Values reordered</source>
        <translation>Изменён порядок значений</translation>
    </message>
    <message>
        <source>The same unit is spelt another way</source>
        <translation>Та же единица записана иначе</translation>
    </message>
    <message>
        <source>Alternative unit added: %1</source>
        <translation>Добавлена альтернативная единица: %1</translation>
    </message>
    <message>
        <source>Alternative unit removed: %1</source>
        <translation>Удалена альтернативная единица: %1</translation>
    </message>
    <message>
        <source>Constraint added or tightened: %1</source>
        <translation>Добавлено или ужесточено ограничение: %1</translation>
    </message>
    <message>
        <source>Constraint loosened or removed: %1</source>
        <translation>Ослаблено или удалено ограничение: %1</translation>
    </message>
    <message>
        <source>Constraint on a property that did not apply before: %1</source>
        <translation>Ограничение ранее неприменимого свойства: %1</translation>
    </message>
    <message>
        <source>Added: %1</source>
        <translation>Добавлено: %1</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>Удалено: %1</translation>
    </message>
    <message>
        <source>Moved up, and now inherited: %1</source>
        <translation>Перенесено выше и теперь наследуется: %1</translation>
    </message>
    <message>
        <source>%1 reordered</source>
        <translation>%1: изменён порядок</translation>
    </message>
    <message>
        <source>Class value changed: %1</source>
        <translation>Изменено значение класса: %1</translation>
    </message>
    <message>
        <source>%1 changed, and nothing inherited is lost</source>
        <translation>%1: изменение без потери унаследованного</translation>
    </message>
    <message>
        <source>Superclass changed, which loses %1</source>
        <translation>Изменён суперкласс, при этом теряется: %1</translation>
    </message>
    <message>
        <source>Case-of link or import added: %1</source>
        <translation>Добавлено условное соотношение или импорт: %1</translation>
    </message>
    <message>
        <source>Case-of link or import removed: %1</source>
        <translation>Удалено условное соотношение или импорт: %1</translation>
    </message>
    <message>
        <source>Parts added, removed or changed</source>
        <translation>Добавлены, удалены или изменены детали</translation>
    </message>
    <message>
        <source>Parts designated anew, or reordered</source>
        <translation>Изменены обозначения или порядок деталей</translation>
    </message>
    <message>
        <source>Catalogue added</source>
        <translation>Добавлен каталог</translation>
    </message>
    <message>
        <source>Catalogue removed</source>
        <translation>Удалён каталог</translation>
    </message>
    <message>
        <source>its domain %1</source>
        <translation>его область значений %1</translation>
    </message>
    <message>
        <source>its condition %1</source>
        <translation>его условие %1</translation>
    </message>
    <message>
        <source>its superclass %1</source>
        <translation>его суперкласс %1</translation>
    </message>
    <message>
        <source>its property or type %1</source>
        <translation>его свойство или тип %1</translation>
    </message>
    <message>
        <source>%1, which is defined in it</source>
        <translation>определённый в нём элемент %1</translation>
    </message>
    <message>
        <source>%1, which is newly defined in it</source>
        <translation>впервые определённый в нём элемент %1</translation>
    </message>
    <message>
        <source>%1, which is no longer defined in it</source>
        <translation>элемент %1, который больше в нём не определён</translation>
    </message>
    <message>
        <source>its case-of link or import %1</source>
        <translation>его условное соотношение или импорт %1</translation>
    </message>
    <message>
        <source>the %1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>its document %1</source>
        <translation>его документ %1</translation>
    </message>
    <message>
        <source>its element %1</source>
        <translation>его элемент %1</translation>
    </message>
</context>
<context>
    <name>WorkbookFile</name>
    <message>
        <source>It is a folder.</source>
        <translation>Это папка.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Такого файла нет.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MB.</source>
        <translation>Размер превышает предел в %1 МБ.</translation>
    </message>
</context>
<context>
    <name>WriteLock</name>
    <message>
        <source>Its lock file, %1, cannot be made.</source>
        <translation>Не удаётся создать файл блокировки %1.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Это папка.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>Это не обычный файл.</translation>
    </message>
    <message>
        <source>Another program has been writing it for a minute. If none is, delete %1.</source>
        <translation>Другая программа записывает этот файл уже минуту. Если это не так, удалите %1.</translation>
    </message>
</context>
<context>
    <name>XlsReader</name>
    <message>
        <source>It has a password. Save it as .xlsx, without one.</source>
        <translation>Книга защищена паролем. Сохраните её как .xlsx без пароля.</translation>
    </message>
    <message>
        <source>It is in a format from before Excel 5, or damaged. Save it as .xlsx.</source>
        <translation>Книга записана в формате старше Excel 5 или повреждена. Сохраните её как .xlsx.</translation>
    </message>
    <message>
        <source>Its texts are in the unknown code page %1. Save it as .xlsx.</source>
        <translation>Тексты книги записаны в неизвестной кодовой странице %1. Сохраните книгу как .xlsx.</translation>
    </message>
    <message>
        <source>It is a file of Microsoft Office, but has no sheet of cells.</source>
        <translation>Это файл Microsoft Office, но в нём нет листа с ячейками.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its sheets overlap.</source>
        <translation>Книга повреждена: её листы перекрываются.</translation>
    </message>
</context>
<context>
    <name>XlsxReader</name>
    <message>
        <source>It has more than the limit of %L1 styles, names or sheets.</source>
        <translation>Число стилей, имён или листов превышает предел (%L1).</translation>
    </message>
    <message>
        <source>It is an archive, but no XLSX workbook. Save it as .xlsx or .csv.</source>
        <translation>Это архив, но не книга XLSX. Сохраните таблицу как .xlsx или .csv.</translation>
    </message>
</context>
<context>
    <name>XlsxWriter</name>
    <message>
        <source>The sheet “%1” would have more than the %2 rows that Excel allows.</source>
        <translation>На листе «%1» было бы больше строк, чем допускает Excel (%2).</translation>
    </message>
    <message>
        <source>Row %1, column %2: Excel allows %L3 columns, and %L4 characters in a cell.</source>
        <translation>Строка %1, столбец %2: превышен предел Excel (столбцов: %L3, знаков в ячейке: %L4).</translation>
    </message>
    <message>
        <source>The workbook cannot be put together: %1</source>
        <translation>Не удаётся собрать книгу: %1</translation>
    </message>
    <message>
        <source>No temporary folder can be made: %1</source>
        <translation>Не удаётся создать временную папку: %1</translation>
    </message>
</context>
<context>
    <name>XmlPackage</name>
    <message>
        <source>The workbook is damaged or incomplete: its table of contents cannot be read.</source>
        <translation>Книга повреждена или неполна: не читается её оглавление.</translation>
    </message>
    <message>
        <source>The workbook is damaged in its part %1: %2</source>
        <translation>В книге повреждена часть %1: %2</translation>
    </message>
    <message>
        <source>it is missing.</source>
        <translation>она отсутствует.</translation>
    </message>
    <message>
        <source>Unpacked, it is larger than the limit of %1 MB.</source>
        <translation>После распаковки размер превышает предел в %1 МБ.</translation>
    </message>
    <message>
        <source>Unpacked, it would be more than %1 times as large, which is the limit.</source>
        <translation>После распаковки размер вырос бы сверх предельной кратности (%1).</translation>
    </message>
    <message>
        <source>it cannot be unpacked.</source>
        <translation>её не удаётся распаковать.</translation>
    </message>
    <message>
        <source>it is not well-formed XML.</source>
        <translation>это некорректный XML.</translation>
    </message>
    <message>
        <source>its checksum is wrong.</source>
        <translation>у неё неверная контрольная сумма.</translation>
    </message>
    <message>
        <source>it ends too early.</source>
        <translation>она обрывается раньше времени.</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Edits ISO 13584 and IEC 61360 product dictionaries.</source>
        <translation>Редактор словарей продукции ISO 13584 и IEC 61360.</translation>
    </message>
    <message>
        <source>The dictionary to open.</source>
        <translation>Словарь, который нужно открыть.</translation>
    </message>
    <message>
        <source>Show what changed between two files, given as OLD NEW.</source>
        <translation>Показать различия двух файлов, заданных как OLD NEW.</translation>
    </message>
    <message>
        <source>Merge this draft into FILE.</source>
        <translation>Перенести изменения этого черновика в FILE.</translation>
    </message>
    <message>
        <source>What both drafts started from.</source>
        <translation>Общая основа обоих черновиков.</translation>
    </message>
</context>
<context>
    <name>plib::ActionBar</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>plib::Application</name>
    <message>
        <source>There is not enough memory, so what is shown may be out of date. Close other programs, save your work, and open the file again.</source>
        <translation>Недостаточно памяти, поэтому показанное может быть неактуально. Закройте другие программы, сохраните работу и откройте файл заново.</translation>
    </message>
</context>
<context>
    <name>plib::Autosaver</name>
    <message>
        <source>Your unsaved changes would not survive a crash, so save often. %1</source>
        <translation>При сбое несохранённые изменения пропадут, поэтому сохраняйте чаще. %1</translation>
    </message>
</context>
<context>
    <name>plib::BarPlot</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>plib::BulkActions</name>
    <message>
        <source>Find and R&amp;eplace…</source>
        <translation>&amp;Найти и заменить…</translation>
    </message>
    <message>
        <source>&amp;Table of All Classes</source>
        <translation>&amp;Таблица всех классов</translation>
    </message>
    <message>
        <source>Ta&amp;ble of All Properties</source>
        <translation>Таблица &amp;всех свойств</translation>
    </message>
    <message>
        <source>O&amp;verview</source>
        <translation>&amp;Обзор</translation>
    </message>
    <message>
        <source>&amp;Languages…</source>
        <translation>&amp;Языки…</translation>
    </message>
    <message>
        <source>Next &amp;Missing Translation</source>
        <translation>С&amp;ледующий недостающий перевод</translation>
    </message>
    <message>
        <source>Nothing to Translate</source>
        <translation>Переводить нечего</translation>
    </message>
    <message>
        <source>Every text is given in every language.</source>
        <translation>Все тексты заданы на всех языках.</translation>
    </message>
    <message>
        <source>The dictionary has one language. Add another under Dictionary › Languages.</source>
        <translation>В словаре один язык. Добавьте ещё один: Словарь › Языки.</translation>
    </message>
</context>
<context>
    <name>plib::BulkModel</name>
    <message>
        <source>This dictionary is open only to be read.</source>
        <translation>Этот словарь открыт только для чтения.</translation>
    </message>
    <message>
        <source>A %1 has no “%2”.</source>
        <translation>У элемента вида «%1» нет атрибута «%2».</translation>
    </message>
    <message>
        <source>%1 Its page can unlock it.</source>
        <translation>%1 Разблокировать элемент можно на его странице.</translation>
    </message>
    <message>
        <source>This text is not given in %1.</source>
        <translation>Этот текст не задаётся на языке %1.</translation>
    </message>
    <message>
        <source>Row %1 (“%2”), column “%3”: %4</source>
        <translation>Строка %1 («%2»), столбец «%3»: %4</translation>
    </message>
    <message numerus="yes">
        <source>Clear %Ln cell(s)</source>
        <translation>
            <numerusform>Очистка %Ln ячейки</numerusform>
            <numerusform>Очистка %Ln ячеек</numerusform>
            <numerusform>Очистка %Ln ячеек</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Paste %Ln cell(s)</source>
        <translation>
            <numerusform>Вставка %Ln ячейки</numerusform>
            <numerusform>Вставка %Ln ячеек</numerusform>
            <numerusform>Вставка %Ln ячеек</numerusform>
        </translation>
    </message>
    <message>
        <source>First select the cell at which to paste.</source>
        <translation>Сначала выделите ячейку, с которой начать вставку.</translation>
    </message>
    <message>
        <source>The block would end in row %1, but the last row is %2. Pasting adds no elements.</source>
        <translation>Блок закончился бы в строке %1, а последняя строка — %2. Вставка не добавляет элементов.</translation>
    </message>
    <message numerus="yes">
        <source>The block has %n column(s), and would run past the last one, “%1”.</source>
        <translation>
            <numerusform>В блоке %n столбец, и он вышел бы за последний столбец «%1».</numerusform>
            <numerusform>В блоке %n столбца, и он вышел бы за последний столбец «%1».</numerusform>
            <numerusform>В блоке %n столбцов, и он вышел бы за последний столбец «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1: «%2»</translation>
    </message>
    <message>
        <source>Double-click to open “%1”.</source>
        <translation>Дважды щёлкните, чтобы открыть «%1».</translation>
    </message>
</context>
<context>
    <name>plib::BulkTable</name>
    <message>
        <source>All classes</source>
        <translation>Все классы</translation>
    </message>
    <message>
        <source>All properties</source>
        <translation>Все свойства</translation>
    </message>
    <message>
        <source>Filter the rows</source>
        <translation>Фильтр строк</translation>
    </message>
    <message>
        <source>Filter by words in any column</source>
        <translation>Фильтр по словам в любом столбце</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>С&amp;толбцы</translation>
    </message>
    <message>
        <source>E&amp;xport as CSV…</source>
        <translation>&amp;Экспорт в CSV…</translation>
    </message>
    <message>
        <source>&amp;Open Page</source>
        <translation>&amp;Открыть страницу</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Вставить</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>О&amp;чистить</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending</source>
        <translation>Сортировать по во&amp;зрастанию</translation>
    </message>
    <message>
        <source>Sort &amp;Descending</source>
        <translation>Сортировать по &amp;убыванию</translation>
    </message>
    <message>
        <source>Texts in %1</source>
        <translation>Язык текстов: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln строка</numerusform>
            <numerusform>%Ln строки</numerusform>
            <numerusform>%Ln строк</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln row(s)</source>
        <translation>
            <numerusform>%L1 из %Ln строки</numerusform>
            <numerusform>%L1 из %Ln строк</numerusform>
            <numerusform>%L1 из %Ln строк</numerusform>
        </translation>
    </message>
    <message>
        <source>There are none yet. Add one in the navigator, and it appears here.</source>
        <translation>Пока пусто. Добавьте элемент в навигаторе, и он появится здесь.</translation>
    </message>
    <message>
        <source>No row has these words. Clear the filter, or show more columns.</source>
        <translation>Строк с такими словами нет. Очистите фильтр или покажите больше столбцов.</translation>
    </message>
    <message>
        <source>Type to edit a cell, or paste from a spreadsheet. Double-click a row’s number to open its page.</source>
        <translation>Вводите текст прямо в ячейку или вставляйте из таблицы. Двойной щелчок по номеру строки открывает её страницу.</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Файлы CSV (*.csv)</translation>
    </message>
</context>
<context>
    <name>plib::CatalogueActions</name>
    <message>
        <source>Add Standard Classes…</source>
        <translation>Добавить стандартные классы…</translation>
    </message>
    <message>
        <source>&amp;Update to a New Release of the Standard…</source>
        <translation>Обновить до нового вып&amp;уска стандарта…</translation>
    </message>
    <message>
        <source>PLIB Studio</source>
        <translation>PLIB Studio</translation>
    </message>
    <message>
        <source>New Catalogue</source>
        <translation>Новый каталог</translation>
    </message>
    <message>
        <source>A catalogue refers to the file of its dictionary, and this one has none yet.</source>
        <translation>Каталог ссылается на файл своего словаря, а у этого словаря файла ещё нет.</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Чтение %1…</translation>
    </message>
    <message>
        <source>Add Standard Classes</source>
        <translation>Добавление стандартных классов</translation>
    </message>
    <message>
        <source>The referenced dictionary cannot be read, or has no classes of items.</source>
        <translation>Ссылочный словарь не читается или не содержит классов элементов.</translation>
    </message>
    <message>
        <source>Add standard classes</source>
        <translation>Добавление стандартных классов</translation>
    </message>
    <message>
        <source>New Release of the Standard</source>
        <translation>Новый выпуск стандарта</translation>
    </message>
    <message>
        <source>Comparing with %1…</source>
        <translation>Сравнение с %1…</translation>
    </message>
    <message>
        <source>“%1” describes nothing that this file refers to.</source>
        <translation>В «%1» не описано ничего, на что ссылается этот файл.</translation>
    </message>
    <message>
        <source>Update to %1</source>
        <translation>Обновление до %1</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is a new release: it has a later version of %Ln element(s) that this file refers to.</source>
        <translation>
            <numerusform>«%1» — новый выпуск: в нём есть более поздние версии %Ln элемента из тех, на которые ссылается этот файл.</numerusform>
            <numerusform>«%1» — новый выпуск: в нём есть более поздние версии %Ln элементов из тех, на которые ссылается этот файл.</numerusform>
            <numerusform>«%1» — новый выпуск: в нём есть более поздние версии %Ln элементов из тех, на которые ссылается этот файл.</numerusform>
        </translation>
    </message>
    <message>
        <source>Review and Update…</source>
        <translation>Просмотреть и обновить…</translation>
    </message>
    <message>
        <source>Looking for the standard dictionary…</source>
        <translation>Поиск стандартного словаря…</translation>
    </message>
    <message>
        <source>The properties of these parts are described in a dictionary that this file only refers to.</source>
        <translation>Свойства этих деталей описаны в словаре, на который этот файл лишь ссылается.</translation>
    </message>
    <message>
        <source>The referenced dictionary cannot be read at %1.</source>
        <translation>Не удаётся прочитать ссылочный словарь по пути %1.</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Указать…</translation>
    </message>
    <message>
        <source>Locate the Referenced Dictionary</source>
        <translation>Расположение ссылочного словаря</translation>
    </message>
    <message>
        <source>%1 has what is missing.</source>
        <translation>Недостающее есть в %1.</translation>
    </message>
    <message>
        <source>Use It</source>
        <translation>Использовать</translation>
    </message>
</context>
<context>
    <name>plib::ChangesModel</name>
    <message>
        <source>Element</source>
        <translation>Элемент</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Изменение</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Номер</translation>
    </message>
    <message>
        <source>because of %1</source>
        <translation>причина: %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Добавлено</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more element(s) get a version</source>
        <translation>
            <numerusform>ещё %Ln элемент получает версию</numerusform>
            <numerusform>ещё %Ln элемента получают версию</numerusform>
            <numerusform>ещё %Ln элементов получают версию</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more element(s) get a revision</source>
        <translation>
            <numerusform>ещё %Ln элемент получает пересмотр</numerusform>
            <numerusform>ещё %Ln элемента получают пересмотр</numerusform>
            <numerusform>ещё %Ln элементов получают пересмотр</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more element(s) get a version or revision</source>
        <translation>
            <numerusform>ещё %Ln элемент получает версию или пересмотр</numerusform>
            <numerusform>ещё %Ln элемента получают версию или пересмотр</numerusform>
            <numerusform>ещё %Ln элементов получают версию или пересмотр</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::ChangesPanel</name>
    <message>
        <source>Nothing has changed since the baseline.
Your changes will be listed here, with the version or revision that each requires and the elements that it reaches.</source>
        <translation>После базового выпуска ничего не изменилось.
Здесь появятся ваши изменения с версией или пересмотром, которых каждое требует, и затронутыми элементами.</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Политика</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Изменения</translation>
    </message>
    <message>
        <source>Changes (%L1)</source>
        <translation>Изменения (%L1)</translation>
    </message>
    <message>
        <source>Changes since %1 (%L2)</source>
        <translation>Изменения с %1 (%L2)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new version(s)</source>
        <translation>
            <numerusform>%Ln новая версия</numerusform>
            <numerusform>%Ln новые версии</numerusform>
            <numerusform>%Ln новых версий</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new revision(s)</source>
        <translation>
            <numerusform>%Ln новый пересмотр</numerusform>
            <numerusform>%Ln новых пересмотра</numerusform>
            <numerusform>%Ln новых пересмотров</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) with a forbidden change</source>
        <translation>
            <numerusform>%Ln элемент с запрещённым изменением</numerusform>
            <numerusform>%Ln элемента с запрещённым изменением</numerusform>
            <numerusform>%Ln элементов с запрещённым изменением</numerusform>
        </translation>
    </message>
    <message>
        <source>Revert Attribute</source>
        <translation>Вернуть атрибут</translation>
    </message>
    <message>
        <source>Revert Element</source>
        <translation>Вернуть элемент</translation>
    </message>
    <message>
        <source>Give the selected attribute its released value</source>
        <translation>Вернуть выбранному атрибуту выпущенное значение</translation>
    </message>
    <message>
        <source>Restore the selected element as it was released; a new one is removed</source>
        <translation>Восстановить выбранный элемент в выпущенном виде; новый элемент удаляется</translation>
    </message>
    <message>
        <source>%L1 of these versions arise only because a property or type is visible in a class where it does not apply.</source>
        <translation>Часть этих версий (%L1) возникает лишь потому, что свойство или тип видимы в классе, к которому неприменимы.</translation>
    </message>
    <message>
        <source>Use the narrow policy</source>
        <translation>Перейти на узкую политику</translation>
    </message>
</context>
<context>
    <name>plib::ClauseForm</name>
    <message>
        <source>included</source>
        <translation>включая</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Свойство</translation>
    </message>
    <message>
        <source>Kind of constraint</source>
        <translation>Вид ограничения</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Минимум</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Максимум</translation>
    </message>
    <message>
        <source>Minimum included</source>
        <translation>Включая минимум</translation>
    </message>
    <message>
        <source>Maximum included</source>
        <translation>Включая максимум</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Допустимо</translation>
    </message>
    <message>
        <source>Meanings</source>
        <translation>Расшифровки</translation>
    </message>
    <message>
        <source>Allowed values</source>
        <translation>Допустимые значения</translation>
    </message>
    <message>
        <source>any</source>
        <translation>любое</translation>
    </message>
    <message>
        <source>Optional: what each value means, in the same order</source>
        <translation>Необязательно: расшифровка каждого значения в том же порядке</translation>
    </message>
    <message>
        <source>From</source>
        <translation>От</translation>
    </message>
    <message>
        <source>to</source>
        <translation>до</translation>
    </message>
    <message>
        <source>lies in a range</source>
        <translation>лежит в диапазоне</translation>
    </message>
    <message>
        <source>is one of these</source>
        <translation>одно из значений</translation>
    </message>
    <message>
        <source>has a length</source>
        <translation>имеет длину</translation>
    </message>
    <message>
        <source>matches a pattern</source>
        <translation>соответствует шаблону</translation>
    </message>
    <message>
        <source>has a number of members</source>
        <translation>имеет число членов</translation>
    </message>
    <message>
        <source>is of one of these classes</source>
        <translation>одного из классов</translation>
    </message>
    <message>
        <source>is of these entities</source>
        <translation>одной из сущностей</translation>
    </message>
    <message>
        <source>Values, with ; between them</source>
        <translation>Значения через ;</translation>
    </message>
    <message>
        <source>Entities, with ; between them</source>
        <translation>Сущности через ;</translation>
    </message>
    <message>
        <source>Give at least one value.</source>
        <translation>Укажите хотя бы одно значение.</translation>
    </message>
    <message>
        <source>A value is given twice.</source>
        <translation>Значение указано дважды.</translation>
    </message>
    <message>
        <source>Give one meaning for each value, or none at all.</source>
        <translation>Укажите по одной расшифровке на значение или не указывайте их вовсе.</translation>
    </message>
    <message>
        <source>There is nothing here that could be constrained.</source>
        <translation>Здесь нечего ограничивать.</translation>
    </message>
    <message>
        <source>Give at least one bound.</source>
        <translation>Укажите хотя бы одну границу.</translation>
    </message>
    <message>
        <source>The first bound is above the second.</source>
        <translation>Первая граница больше второй.</translation>
    </message>
    <message>
        <source>Tick at least one class.</source>
        <translation>Отметьте хотя бы один класс.</translation>
    </message>
    <message>
        <source>A size cannot be negative.</source>
        <translation>Размер не может быть отрицательным.</translation>
    </message>
    <message>
        <source>A regular expression of XML Schema, such as M[0-9]+</source>
        <translation>Регулярное выражение XML Schema, например M[0-9]+</translation>
    </message>
</context>
<context>
    <name>plib::CompareFilterBar</name>
    <message>
        <source>&amp;Own changes only</source>
        <translation>Только со&amp;бственные</translation>
    </message>
    <message>
        <source>&amp;Wrongly numbered</source>
        <translation>С неверным номе&amp;ром</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Оценка</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Ветвь</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>Any verdict</source>
        <translation>Любая оценка</translation>
    </message>
    <message>
        <source>Any kind</source>
        <translation>Любой вид</translation>
    </message>
    <message>
        <source>Only elements whose wording in this language differs</source>
        <translation>Только элементы, формулировки которых на этом языке различаются</translation>
    </message>
    <message>
        <source>Hides elements that need a new number only because of another</source>
        <translation>Только собственные изменения: скрывает элементы, которым новый номер нужен лишь из-за другого элемента</translation>
    </message>
    <message>
        <source>Only elements whose number in the new file is lower than their changes require</source>
        <translation>Только элементы, номер которых в новом файле ниже, чем требуют их изменения</translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation>Показать &amp;все</translation>
    </message>
    <message>
        <source>All branches</source>
        <translation>Все ветви</translation>
    </message>
    <message>
        <source>All languages</source>
        <translation>Все языки</translation>
    </message>
</context>
<context>
    <name>plib::CompareMenu</name>
    <message>
        <source>Co&amp;mpare</source>
        <translation>&amp;Сравнить</translation>
    </message>
    <message>
        <source>With the &amp;Baseline</source>
        <translation>С &amp;базовым выпуском</translation>
    </message>
    <message>
        <source>With Another &amp;File…</source>
        <translation>С другим &amp;файлом…</translation>
    </message>
    <message>
        <source>&amp;Two Files…</source>
        <translation>&amp;Два файла…</translation>
    </message>
</context>
<context>
    <name>plib::CompareView</name>
    <message>
        <source>&amp;Unchanged attributes too</source>
        <translation>Также атрибуты бе&amp;з изменений</translation>
    </message>
    <message>
        <source>Classes (%L1)</source>
        <translation>Классы (%L1)</translation>
    </message>
    <message>
        <source>Properties (%L1)</source>
        <translation>Свойства (%L1)</translation>
    </message>
    <message>
        <source>Types (%L1)</source>
        <translation>Типы (%L1)</translation>
    </message>
    <message>
        <source>Documents (%L1)</source>
        <translation>Документы (%L1)</translation>
    </message>
    <message>
        <source>Other (%L1)</source>
        <translation>Прочее (%L1)</translation>
    </message>
</context>
<context>
    <name>plib::CompareWindow</name>
    <message>
        <source>%1 (open draft)</source>
        <translation>%1 (открытый черновик)</translation>
    </message>
    <message>
        <source>baseline (%1)</source>
        <translation>базовый выпуск (%1)</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Выбрать файл…</translation>
    </message>
    <message>
        <source>%1 → %2 – Compare</source>
        <translation>%1 → %2 – Сравнение</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Сравнение</translation>
    </message>
    <message>
        <source>Choose the Old Version</source>
        <translation>Выбор старой версии</translation>
    </message>
    <message>
        <source>Choose the New Version</source>
        <translation>Выбор новой версии</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Сравнение…</translation>
    </message>
    <message>
        <source>Choose the old and the new version above.</source>
        <translation>Выберите выше старую и новую версии.</translation>
    </message>
    <message>
        <source>The comparison was cancelled. Compare › Read Files Again starts it anew.</source>
        <translation>Сравнение отменено. Чтобы начать заново: Сравнение › Перечитать файлы.</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Вернуть</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Принять</translation>
    </message>
    <message>
        <source>Unrelated dictionaries.</source>
        <translation>Несвязанные словари.</translation>
    </message>
    <message>
        <source>The comparison is still following the last edit. Try again in a moment.</source>
        <translation>Сравнение ещё обновляется после последней правки. Повторите чуть позже.</translation>
    </message>
    <message>
        <source>Take “%1” from %2</source>
        <translation>Принятие «%1» из %2</translation>
    </message>
    <message>
        <source>Take %1 of “%2” from %3</source>
        <translation>Принятие атрибута «%1» у «%2» из %3</translation>
    </message>
    <message>
        <source>⇄ &amp;Swap</source>
        <translation>⇄ По&amp;менять</translation>
    </message>
    <message>
        <source>O&amp;ld:</source>
        <translation>С&amp;тарая:</translation>
    </message>
    <message>
        <source>&amp;New:</source>
        <translation>&amp;Новая:</translation>
    </message>
    <message>
        <source>&amp;Policy:</source>
        <translation>По&amp;литика:</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Сравнение</translation>
    </message>
    <message>
        <source>&amp;Read Files Again</source>
        <translation>&amp;Перечитать файлы</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Экспорт</translation>
    </message>
    <message>
        <source>Report as &amp;HTML…</source>
        <translation>&amp;Отчёт в HTML…</translation>
    </message>
    <message>
        <source>Web pages (*.html)</source>
        <translation>Веб-страницы (*.html)</translation>
    </message>
    <message>
        <source>Report as &amp;PDF…</source>
        <translation>От&amp;чёт в PDF…</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Файлы PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Table as &amp;CSV…</source>
        <translation>&amp;Таблица в CSV…</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Файлы CSV (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Закрыть</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Повторить</translation>
    </message>
    <message>
        <source>&amp;Take Element into the Draft</source>
        <translation>Принять элемент в &amp;черновик</translation>
    </message>
    <message>
        <source>&amp;Show in the Editor</source>
        <translation>Показать в &amp;редакторе</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>Пере&amp;ход</translation>
    </message>
    <message>
        <source>&amp;Next Change</source>
        <translation>&amp;Следующее изменение</translation>
    </message>
    <message>
        <source>&amp;Previous Change</source>
        <translation>&amp;Предыдущее изменение</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>▲ Previous</source>
        <translation>▲ Назад</translation>
    </message>
    <message>
        <source>▼ Next</source>
        <translation>▼ Далее</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>%1 - changes</source>
        <translation>%1 - изменения</translation>
    </message>
</context>
<context>
    <name>plib::ConflictPanel</name>
    <message>
        <source>Keep &amp;Ours</source>
        <translation>Оставить &amp;наше</translation>
    </message>
    <message>
        <source>Take &amp;Theirs</source>
        <translation>Принять &amp;их</translation>
    </message>
    <message>
        <source>Keep &amp;Both, Theirs under a New Code</source>
        <translation>Оставить о&amp;ба, их — под новым кодом</translation>
    </message>
    <message>
        <source>Ours</source>
        <translation>Наше</translation>
    </message>
    <message>
        <source>Theirs</source>
        <translation>Их</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Было</translation>
    </message>
    <message>
        <source>(nothing)</source>
        <translation>(ничего)</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Оба</translation>
    </message>
</context>
<context>
    <name>plib::ConstraintDialog</name>
    <message>
        <source>Constraint</source>
        <translation>Ограничение</translation>
    </message>
    <message>
        <source>And…</source>
        <translation>И…</translation>
    </message>
    <message>
        <source>Remove the Last</source>
        <translation>Удалить последнее</translation>
    </message>
    <message>
        <source>Values must be: %1</source>
        <translation>Допустимые значения: %1</translation>
    </message>
    <message>
        <source>If</source>
        <translation>Если</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>То</translation>
    </message>
    <message>
        <source>Its conditions</source>
        <translation>Его условия</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>необязательно</translation>
    </message>
    <message>
        <source>&amp;Identifier:</source>
        <translation>&amp;Идентификатор:</translation>
    </message>
</context>
<context>
    <name>plib::ConstraintsModel</name>
    <message>
        <source>Constraints</source>
        <translation>Ограничения</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Откуда</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Ограничение</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>импортировано</translation>
    </message>
    <message>
        <source>own</source>
        <translation>собственное</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>из класса %1</translation>
    </message>
    <message>
        <source>Nothing narrows the values here yet. Add a constraint above.</source>
        <translation>Значения здесь пока ничем не ограничены. Добавьте ограничение выше.</translation>
    </message>
</context>
<context>
    <name>plib::ConstraintsSection</name>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Изменить…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>On the Value…</source>
        <translation>На значение…</translation>
    </message>
    <message>
        <source>On Each Member (%1)…</source>
        <translation>На каждый член (%1)…</translation>
    </message>
    <message>
        <source>Narrow the Values of a Property…</source>
        <translation>Сузить значения свойства…</translation>
    </message>
    <message>
        <source>Configuration: If One Value, Then Another…</source>
        <translation>Конфигурация: если одно значение, то другое…</translation>
    </message>
    <message>
        <source>Narrow the Conditions Of</source>
        <translation>Сузить условия свойства</translation>
    </message>
</context>
<context>
    <name>plib::ContentsDialog</name>
    <message>
        <source>Contents of “%1”</source>
        <translation>Содержимое «%1»</translation>
    </message>
    <message>
        <source>Part of the contents</source>
        <translation>Раздел содержимого</translation>
    </message>
    <message>
        <source>&amp;General</source>
        <translation>&amp;Общие</translation>
    </message>
    <message>
        <source>Referenced &amp;Dictionaries</source>
        <translation>&amp;Ссылочные словари</translation>
    </message>
    <message>
        <source>Case-of &amp;Mappings</source>
        <translation>Со&amp;поставления</translation>
    </message>
    <message>
        <source>Responsible &amp;supplier</source>
        <translation>Ответственный постав&amp;щик</translation>
    </message>
    <message>
        <source>Con&amp;formance class</source>
        <translation>&amp;Класс соответствия</translation>
    </message>
    <message>
        <source>Of ISO 13584-25. Class 6 allows all that can be made here.</source>
        <translation>По ISO 13584-25. Класс 6 допускает всё, что можно здесь создать.</translation>
    </message>
    <message>
        <source>The file holds the &amp;whole dictionary</source>
        <translation>Файл содержит &amp;весь словарь</translation>
    </message>
    <message>
        <source>The file &amp;updates an earlier state of the dictionary</source>
        <translation>Файл о&amp;бновляет прежнее состояние словаря</translation>
    </message>
    <message>
        <source>Earlier &amp;version</source>
        <translation>Прежняя в&amp;ерсия</translation>
    </message>
    <message>
        <source>Earlier r&amp;evision</source>
        <translation>Прежний пе&amp;ресмотр</translation>
    </message>
    <message>
        <source>Update agreemen&amp;t</source>
        <translation>Со&amp;глашение об обновлении</translation>
    </message>
    <message>
        <source>Only a dictionary with a code can be whole or an update.</source>
        <translation>Быть полным или обновлением может только словарь с кодом.</translation>
    </message>
    <message>
        <source>Referenced dictionaries</source>
        <translation>Ссылочные словари</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Версия</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Пересмотр</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Поставщик</translation>
    </message>
    <message>
        <source>The other dictionaries whose elements this one uses.</source>
        <translation>Другие словари, элементы которых использует этот.</translation>
    </message>
    <message>
        <source>Give the version and revision that the file updates.</source>
        <translation>Укажите версию и пересмотр, которые обновляет файл.</translation>
    </message>
    <message>
        <source>Each referenced dictionary needs a code, a version and a revision.</source>
        <translation>Каждому ссылочному словарю нужны код, версия и пересмотр.</translation>
    </message>
</context>
<context>
    <name>plib::DescriptionSection</name>
    <message>
        <source>Description</source>
        <translation>Описание</translation>
    </message>
    <message>
        <source>Second language</source>
        <translation>Второй язык</translation>
    </message>
</context>
<context>
    <name>plib::DiskWatch</name>
    <message>
        <source>“%1” was moved or deleted. Save to write it again.</source>
        <translation>Файл «%1» перемещён или удалён. Сохраните, чтобы записать его заново.</translation>
    </message>
    <message>
        <source>“%1” is also open in another window.</source>
        <translation>Файл «%1» открыт и в другом окне.</translation>
    </message>
    <message>
        <source>“%1” is also open on the computer “%2”.</source>
        <translation>Файл «%1» открыт и на компьютере «%2».</translation>
    </message>
    <message>
        <source>%1 If it is saved there, you will be asked whether to reload or merge.</source>
        <translation>%1 Если его там сохранят, вам будет предложено перезагрузить его или объединить изменения.</translation>
    </message>
    <message>
        <source>Someone else, or another program, has changed “%1” on disk.</source>
        <translation>Другой пользователь или другая программа изменили «%1» на диске.</translation>
    </message>
    <message>
        <source>It was not saved, since that would undo their work.</source>
        <translation>Файл не сохранён, так как это отменило бы их работу.</translation>
    </message>
    <message>
        <source>Changed on Disk</source>
        <translation>Файл изменён на диске</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Перезагрузить</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Сравнить</translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation>&amp;Объединить</translation>
    </message>
    <message>
        <source>Overwrite with Mine</source>
        <translation>Заменить моим</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>Поз&amp;же</translation>
    </message>
    <message>
        <source>Someone else has released “%1”. That release is the baseline now, and your changes are numbered from it.</source>
        <translation>Кто-то другой выпустил «%1». Теперь этот выпуск — базовый, и ваши изменения нумеруются от него.</translation>
    </message>
</context>
<context>
    <name>plib::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Без имени</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Изменение «%1»</translation>
    </message>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1: «%2»</translation>
    </message>
    <message>
        <source>Turn on %1</source>
        <translation>Включение %1</translation>
    </message>
    <message>
        <source>Turn off %1</source>
        <translation>Отключение %1</translation>
    </message>
    <message>
        <source>Referenced dictionaries</source>
        <translation>Ссылочные словари</translation>
    </message>
    <message>
        <source>Replace “%1” with a new element</source>
        <translation>Замена «%1» новым элементом</translation>
    </message>
    <message>
        <source>Unlock “%1”</source>
        <translation>Разблокировка «%1»</translation>
    </message>
    <message>
        <source>Lock “%1”</source>
        <translation>Блокировка «%1»</translation>
    </message>
    <message>
        <source>Measuring process of “%1”</source>
        <translation>Процесс измерения «%1»</translation>
    </message>
    <message>
        <source>Numbering policy</source>
        <translation>Политика нумерации</translation>
    </message>
    <message>
        <source>Revert “%1”</source>
        <translation>Возврат «%1»</translation>
    </message>
    <message>
        <source>Revert %1 of “%2”</source>
        <translation>Возврат атрибута «%1» у «%2»</translation>
    </message>
    <message>
        <source>Recompute numbers</source>
        <translation>Пересчёт номеров</translation>
    </message>
    <message>
        <source>Baseline: the file as it was opened</source>
        <translation>Базовый выпуск: файл на момент открытия</translation>
    </message>
    <message>
        <source>Baseline: never released</source>
        <translation>Базовый выпуск: выпусков не было</translation>
    </message>
    <message>
        <source>Baseline: %1</source>
        <translation>Базовый выпуск: %1</translation>
    </message>
    <message>
        <source>Nothing was released: someone else has just released this dictionary. Their release is the baseline now, so look at the changes again.</source>
        <translation>Ничего не выпущено: кто-то другой только что выпустил этот словарь. Теперь этот выпуск — базовый, поэтому просмотрите изменения ещё раз.</translation>
    </message>
</context>
<context>
    <name>plib::ElementPage</name>
    <message>
        <source>Parts of the page</source>
        <translation>Разделы страницы</translation>
    </message>
</context>
<context>
    <name>plib::ElementPicker</name>
    <message>
        <source>Filter by name or code</source>
        <translation>Фильтр по имени или коду</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Фильтр</translation>
    </message>
    <message>
        <source>None of those that can be chosen here has such a name or code.</source>
        <translation>Среди доступных для выбора нет элементов с таким именем или кодом.</translation>
    </message>
</context>
<context>
    <name>plib::ElementRow</name>
    <message>
        <source>described elsewhere</source>
        <translation>описание в другом месте</translation>
    </message>
    <message>
        <source>read-only · %1</source>
        <translation>только чтение · %1</translation>
    </message>
    <message>
        <source>functional model · %1</source>
        <translation>функциональная модель · %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>plib::ElementTree</name>
    <message>
        <source>Open in Ne&amp;w Tab</source>
        <translation>&amp;Открыть в новой вкладке</translation>
    </message>
    <message>
        <source>Cop&amp;y Code</source>
        <translation>Ко&amp;пировать код</translation>
    </message>
    <message>
        <source>Copy Full &amp;Identifier</source>
        <translation>Копировать полный иденти&amp;фикатор</translation>
    </message>
</context>
<context>
    <name>plib::ElementTreeModel</name>
    <message>
        <source>its own ancestor</source>
        <translation>собственный предок</translation>
    </message>
    <message>
        <source>%1 in a subclass</source>
        <translation>%1 в подклассе</translation>
    </message>
</context>
<context>
    <name>plib::ExportMenu</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Экспорт</translation>
    </message>
    <message>
        <source>Part 21 in the &amp;%1 Edition…</source>
        <translation>Part 21 в издании &amp;%1 года…</translation>
    </message>
    <message>
        <source>Dictionary as &amp;HTML…</source>
        <translation>&amp;Словарь в HTML…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>“%1” is written.</source>
        <translation>Файл «%1» записан.</translation>
    </message>
    <message>
        <source>An export may lose something, so it does not overwrite the open file. Choose another name.</source>
        <translation>При экспорте возможны потери, поэтому открытый файл не перезаписывается. Выберите другое имя.</translation>
    </message>
    <message>
        <source>Web pages (*.html)</source>
        <translation>Веб-страницы (*.html)</translation>
    </message>
</context>
<context>
    <name>plib::Exporter</name>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>Запись %1…</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Экспортировано: %1</translation>
    </message>
</context>
<context>
    <name>plib::FactRow</name>
    <message>
        <source>Change…</source>
        <translation>Изменить…</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Изменить: %1</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(нет)</translation>
    </message>
</context>
<context>
    <name>plib::FigureRow</name>
    <message>
        <source>Remove</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Folder of Figures…</source>
        <translation>Папка рисунков…</translation>
    </message>
    <message>
        <source>Its file is there, but is not an image that can be shown.</source>
        <translation>Файл есть, но это не изображение, которое можно показать.</translation>
    </message>
    <message>
        <source>Its file, %1, is missing: the dictionary has no folder yet.</source>
        <translation>Файла %1 нет: у словаря ещё нет папки.</translation>
    </message>
    <message>
        <source>Its file, %1, is missing from %2.</source>
        <translation>Файла %1 нет в %2.</translation>
    </message>
    <message>
        <source>Attach…</source>
        <translation>Прикрепить…</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>Заменить…</translation>
    </message>
    <message>
        <source>Attach</source>
        <translation>Прикрепить</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg *.gif *.svg *.bmp);;All files (*)</source>
        <translation>Изображения (*.png *.jpg *.jpeg *.gif *.svg *.bmp);;Все файлы (*)</translation>
    </message>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1: «%2»</translation>
    </message>
    <message>
        <source>Folder of the Dictionary&apos;s Figures</source>
        <translation>Папка рисунков словаря</translation>
    </message>
    <message>
        <source>Folder of figures</source>
        <translation>Папка рисунков</translation>
    </message>
</context>
<context>
    <name>plib::FileController</name>
    <message>
        <source>Open Dictionary</source>
        <translation>Открытие словаря</translation>
    </message>
    <message>
        <source>Open a Folder of Parcel Sheets</source>
        <translation>Открытие папки с листами Parcel</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Открытие %1…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Импорт</translation>
    </message>
    <message>
        <source>“%1” was imported. It is never overwritten: Save asks for the name of a Part 21 file, and File › Export writes other formats.</source>
        <translation>Файл «%1» импортирован. Он никогда не перезаписывается: «Сохранить» запрашивает имя файла Part 21, а Файл › Экспорт записывает другие форматы.</translation>
    </message>
    <message>
        <source>Save Dictionary As</source>
        <translation>Сохранить словарь как</translation>
    </message>
    <message>
        <source>Release Dictionary As</source>
        <translation>Выпустить словарь как</translation>
    </message>
    <message>
        <source>Releasing %1…</source>
        <translation>Выпуск %1…</translation>
    </message>
    <message>
        <source>Choose the Last Release</source>
        <translation>Выбор последнего выпуска</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Чтение %1…</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>Сохранение %1…</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?

They are lost if you do not.</source>
        <translation>Сохранить изменения в «%1»?

Иначе они будут потеряны.</translation>
    </message>
    <message>
        <source>PLIB Studio</source>
        <translation>PLIB Studio</translation>
    </message>
</context>
<context>
    <name>plib::FindingsLabel</name>
    <message>
        <source>Fix</source>
        <translation>Исправить</translation>
    </message>
    <message>
        <source>Quick fixes</source>
        <translation>Быстрые исправления</translation>
    </message>
    <message>
        <source>The Problems panel has %L1 more.</source>
        <translation>На панели «Проблемы» ещё %L1.</translation>
    </message>
</context>
<context>
    <name>plib::GoToBox</name>
    <message>
        <source>No name, synonym, symbol or code matches.</source>
        <translation>Нет подходящего имени, синонима, символа или кода.</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Перейти</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Совпадения</translation>
    </message>
</context>
<context>
    <name>plib::ImportDialog</name>
    <message>
        <source>Reading…</source>
        <translation>Чтение…</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>Не удаётся прочитать %1: %2</translation>
    </message>
    <message>
        <source>All (%L1)</source>
        <translation>Все (%L1)</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message numerus="yes">
        <source>%n faulty row(s) will be left out, unless corrected here.</source>
        <translation>
            <numerusform>%n строка с ошибками будет пропущена, если не исправить её здесь.</numerusform>
            <numerusform>%n строки с ошибками будут пропущены, если не исправить их здесь.</numerusform>
            <numerusform>%n строк с ошибками будут пропущены, если не исправить их здесь.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s) not used.</source>
        <translation>
            <numerusform>%n столбец не используется.</numerusform>
            <numerusform>%n столбца не используются.</numerusform>
            <numerusform>%n столбцов не используются.</numerusform>
        </translation>
    </message>
    <message>
        <source>The table has no rows.</source>
        <translation>В таблице нет строк.</translation>
    </message>
    <message>
        <source>The catalogue has all this already.</source>
        <translation>Всё это уже есть в каталоге.</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Import %n Row(s)</source>
        <translation>
            <numerusform>&amp;Импортировать %n строку</numerusform>
            <numerusform>&amp;Импортировать %n строки</numerusform>
            <numerusform>&amp;Импортировать %n строк</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Импортировать</translation>
    </message>
    <message numerus="yes">
        <source>Import %n part(s)</source>
        <translation>
            <numerusform>Импорт %n детали</numerusform>
            <numerusform>Импорт %n деталей</numerusform>
            <numerusform>Импорт %n деталей</numerusform>
        </translation>
    </message>
    <message>
        <source>Import %1 into “%2”</source>
        <translation>Импорт %1 в «%2»</translation>
    </message>
    <message>
        <source>&amp;Sheet:</source>
        <translation>&amp;Лист:</translation>
    </message>
    <message>
        <source>&amp;Headings in row:</source>
        <translation>&amp;Заголовки в строке:</translation>
    </message>
    <message>
        <source>&amp;Numbers:</source>
        <translation>&amp;Числа:</translation>
    </message>
    <message>
        <source>As the table shows</source>
        <translation>Определить по таблице</translation>
    </message>
    <message>
        <source>Decimal point: 1,250.5</source>
        <translation>Десятичная точка: 1,250.5</translation>
    </message>
    <message>
        <source>Decimal comma: 1.250,5</source>
        <translation>Десятичная запятая: 1.250,5</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Столбцы</translation>
    </message>
    <message>
        <source>Rows are matched with parts by their key. An empty cell removes a value.</source>
        <translation>Строки сопоставляются с деталями по ключу. Пустая ячейка удаляет значение.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Все</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Строки</translation>
    </message>
    <message>
        <source>Faults and changes of the row</source>
        <translation>Ошибки и изменения в строке</translation>
    </message>
    <message>
        <source>These are the first parts of the class. Tick its key: the columns that tell one part from another. If only your own number does, send that to the new property.</source>
        <translation>Это первые детали класса. Отметьте ключ — столбцы, отличающие одну деталь от другой. Если их отличает только ваш номер, направьте его в новое свойство.</translation>
    </message>
    <message>
        <source>All that fit</source>
        <translation>Все подходящие</translation>
    </message>
    <message numerus="yes">
        <source>Please answer %n question(s) above.</source>
        <translation>
            <numerusform>Ответьте на %n вопрос выше.</numerusform>
            <numerusform>Ответьте на %n вопроса выше.</numerusform>
            <numerusform>Ответьте на %n вопросов выше.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>&amp;Кодировка:</translation>
    </message>
    <message>
        <source>&amp;Rows:</source>
        <translation>&amp;Строки:</translation>
    </message>
    <message>
        <source>Select a row to see its faults and changes. Where a value was converted, what its cell held is shown in square brackets. Type into a cell to correct it; the spreadsheet itself stays as it is.</source>
        <translation>Выберите строку, чтобы увидеть её ошибки и изменения. Если значение было преобразовано, исходное содержимое ячейки показано в квадратных скобках. Ячейку можно исправить прямо здесь; сам файл таблицы не меняется.</translation>
    </message>
</context>
<context>
    <name>plib::Language</name>
    <message>
        <source>Chinese</source>
        <translation>китайский</translation>
    </message>
    <message>
        <source>English</source>
        <translation>английский</translation>
    </message>
    <message>
        <source>French</source>
        <translation>французский</translation>
    </message>
    <message>
        <source>German</source>
        <translation>немецкий</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>итальянский</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>японский</translation>
    </message>
    <message>
        <source>Russian</source>
        <translation>русский</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>испанский</translation>
    </message>
</context>
<context>
    <name>plib::LanguageMenu</name>
    <message>
        <source>Interface &amp;Language</source>
        <translation>&amp;Язык интерфейса</translation>
    </message>
    <message>
        <source>The language changes when you next start PLIB Studio.</source>
        <translation>Язык сменится при следующем запуске PLIB Studio.</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Как в &amp;системе</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (машинный перевод)</translation>
    </message>
</context>
<context>
    <name>plib::LanguagesDialog</name>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Добавить</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Удалить</translation>
    </message>
    <message>
        <source>Make &amp;Main</source>
        <translation>Сделать &amp;основным</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Языки</translation>
    </message>
    <message>
        <source>The main language comes first, and is the one shown when the dictionary is opened.</source>
        <translation>Основной язык стоит первым и показывается при открытии словаря.</translation>
    </message>
    <message>
        <source>(choose one)</source>
        <translation>(выберите)</translation>
    </message>
    <message>
        <source>(any)</source>
        <translation>(любая)</translation>
    </message>
    <message>
        <source>&amp;Languages of the dictionary</source>
        <translation>&amp;Языки словаря</translation>
    </message>
    <message>
        <source>&amp;New language</source>
        <translation>&amp;Новый язык</translation>
    </message>
    <message>
        <source>Co&amp;untry</source>
        <translation>&amp;Страна</translation>
    </message>
    <message>
        <source>%1 – main language</source>
        <translation>%1 – основной язык</translation>
    </message>
    <message>
        <source>The dictionary does not state its language. First add the one that it is written in.</source>
        <translation>Язык словаря не указан. Сначала добавьте тот, на котором он написан.</translation>
    </message>
    <message>
        <source>A dictionary needs a language. Add one.</source>
        <translation>Словарю нужен язык. Добавьте его.</translation>
    </message>
    <message>
        <source>The texts of the main language are kept, and count as %1.</source>
        <translation>Тексты основного языка сохраняются и считаются текстами на языке %1.</translation>
    </message>
    <message numerus="yes">
        <source>Removing %1 deletes %Ln wording(s).</source>
        <translation>
            <numerusform>Вместе с языком %1 будет удалена %Ln формулировка.</numerusform>
            <numerusform>Вместе с языком %1 будут удалены %Ln формулировки.</numerusform>
            <numerusform>Вместе с языком %1 будет удалено %Ln формулировок.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 starts empty: “Next Missing Translation” leads through its texts.</source>
        <translation>На языке %1 пока ничего нет: по текстам проведёт команда «Следующий недостающий перевод».</translation>
    </message>
    <message>
        <source>Change languages</source>
        <translation>Изменение языков</translation>
    </message>
</context>
<context>
    <name>plib::LineField</name>
    <message>
        <source>Choose from a list (Down)</source>
        <translation>Выбрать из списка (стрелка вниз)</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Имя:</translation>
    </message>
</context>
<context>
    <name>plib::LineRow</name>
    <message>
        <source>Markup of %1</source>
        <translation>Разметка: %1</translation>
    </message>
    <message>
        <source>with ; between them</source>
        <translation>через ;</translation>
    </message>
    <message>
        <source>such as A57 or T03</source>
        <translation>например, A57 или T03</translation>
    </message>
    <message>
        <source>no; to deprecate it, say what users should do instead</source>
        <translation>нет; чтобы объявить устаревшим, укажите, что делать пользователям</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>ГГГГ-ММ-ДД</translation>
    </message>
    <message>
        <source>Change Markup…</source>
        <translation>Изменить разметку…</translation>
    </message>
    <message>
        <source>Add Markup…</source>
        <translation>Добавить разметку…</translation>
    </message>
</context>
<context>
    <name>plib::LockButton</name>
    <message>
        <source>unlocked</source>
        <translation>разблокирован</translation>
    </message>
    <message>
        <source>released</source>
        <translation>выпущен</translation>
    </message>
    <message>
        <source>Locked: “%1” may not change once an element is released (%2).</source>
        <translation>Заблокировано: атрибут «%1» нельзя менять после выпуска элемента (%2).</translation>
    </message>
    <message>
        <source>Unlocked: a change to “%1” is marked X, and blocks the release unless that is forced.</source>
        <translation>Разблокировано: изменение атрибута «%1» помечается X и допускает только принудительный выпуск.</translation>
    </message>
    <message>
        <source>&amp;Replace with a New Element</source>
        <translation>&amp;Заменить новым элементом</translation>
    </message>
    <message>
        <source>&amp;Lock Again</source>
        <translation>&amp;Снова заблокировать</translation>
    </message>
    <message>
        <source>&amp;Unlock</source>
        <translation>&amp;Разблокировать</translation>
    </message>
</context>
<context>
    <name>plib::LossesDialog</name>
    <message>
        <source>What was not carried over as it was</source>
        <translation>Что не перенесено в прежнем виде</translation>
    </message>
    <message>
        <source>How</source>
        <translation>Как</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Что</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Число</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Примеры</translation>
    </message>
    <message>
        <source>Everything was carried over.</source>
        <translation>Перенесено всё.</translation>
    </message>
    <message>
        <source>This could not be carried over as it was:</source>
        <translation>Не удалось перенести в прежнем виде:</translation>
    </message>
    <message>
        <source>&amp;Copy the List</source>
        <translation>&amp;Копировать список</translation>
    </message>
</context>
<context>
    <name>plib::MainWindow</name>
    <message>
        <source>“%1” is released. Further changes are numbered against it.</source>
        <translation>Словарь «%1» выпущен. Дальнейшие изменения нумеруются относительно него.</translation>
    </message>
    <message>
        <source>No dictionary is open yet.</source>
        <translation>Словарь ещё не открыт.</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Навигация</translation>
    </message>
    <message>
        <source>Navigator</source>
        <translation>Навигатор</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Проблемы</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Изменения</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Исходный текст</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Сохранено: %1</translation>
    </message>
    <message>
        <source>%1[*] (read-only) – PLIB Studio</source>
        <translation>%1[*] (только чтение) – PLIB Studio</translation>
    </message>
    <message>
        <source>%1[*] – PLIB Studio</source>
        <translation>%1[*] – PLIB Studio</translation>
    </message>
    <message>
        <source>PLIB Studio</source>
        <translation>PLIB Studio</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>&amp;Закрыть окно</translation>
    </message>
    <message>
        <source>&amp;New Dictionary…</source>
        <translation>Созд&amp;ать словарь…</translation>
    </message>
    <message>
        <source>New Cata&amp;logue From This Dictionary…</source>
        <translation>Создать ка&amp;талог по этому словарю…</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>&amp;Новое окно</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>Open &amp;Folder of Sheets…</source>
        <translation>Открыть &amp;папку с листами…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Н&amp;едавние файлы</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>Открыть п&amp;ример</translation>
    </message>
    <message>
        <source>Fasteners, &amp;%1 Edition</source>
        <translation>Крепёж, издание &amp;%1 г.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>&amp;Update from File…</source>
        <translation>О&amp;бновить из файла…</translation>
    </message>
    <message>
        <source>&amp;Close Dictionary</source>
        <translation>&amp;Закрыть словарь</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>В&amp;ыход</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Повторить</translation>
    </message>
    <message>
        <source>&amp;Go To…</source>
        <translation>П&amp;ерейти…</translation>
    </message>
    <message>
        <source>&amp;Filter</source>
        <translation>&amp;Фильтр</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Назад</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Вперёд</translation>
    </message>
    <message>
        <source>&amp;Edit Page</source>
        <translation>&amp;Изменить страницу</translation>
    </message>
    <message>
        <source>New &amp;Tab</source>
        <translation>Н&amp;овая вкладка</translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation>&amp;Следующая вкладка</translation>
    </message>
    <message>
        <source>Pre&amp;vious Tab</source>
        <translation>&amp;Предыдущая вкладка</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>&amp;Закрыть вкладку</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>С&amp;бросить расположение панелей</translation>
    </message>
    <message>
        <source>&amp;Dictionary</source>
        <translation>С&amp;ловарь</translation>
    </message>
    <message>
        <source>&amp;Identification</source>
        <translation>&amp;Идентификация</translation>
    </message>
    <message>
        <source>&amp;Suppliers</source>
        <translation>&amp;Поставщики</translation>
    </message>
    <message>
        <source>&amp;Catalogues</source>
        <translation>&amp;Каталоги</translation>
    </message>
    <message>
        <source>&amp;Add Supplier…</source>
        <translation>&amp;Добавить поставщика…</translation>
    </message>
    <message>
        <source>C&amp;odes of New Elements…</source>
        <translation>Коды &amp;новых элементов…</translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation>&amp;Следующая проблема</translation>
    </message>
    <message>
        <source>&amp;Previous Problem</source>
        <translation>П&amp;редыдущая проблема</translation>
    </message>
    <message>
        <source>&amp;Fix Problem…</source>
        <translation>Исправить про&amp;блему…</translation>
    </message>
    <message>
        <source>&amp;Export Problems…</source>
        <translation>&amp;Экспорт проблем…</translation>
    </message>
    <message>
        <source>&amp;Rules…</source>
        <translation>Пр&amp;авила…</translation>
    </message>
    <message>
        <source>Referenced &amp;Dictionaries…</source>
        <translation>Сс&amp;ылочные словари…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>&amp;About PLIB Studio</source>
        <translation>&amp;О программе PLIB Studio</translation>
    </message>
    <message>
        <source>About PLIB Studio</source>
        <translation>О программе PLIB Studio</translation>
    </message>
    <message>
        <source>&lt;h3&gt;PLIB Studio %1&lt;/h3&gt;&lt;p&gt;An editor for ISO 13584 and IEC 61360 product dictionaries.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;PLIB Studio %1&lt;/h3&gt;&lt;p&gt;Редактор словарей продукции ISO 13584 и IEC 61360.&lt;/p&gt;&lt;p&gt;Свободное программное обеспечение на условиях GNU General Public License версии 3 или более поздней.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>О &amp;библиотеке Qt</translation>
    </message>
    <message>
        <source>Next P&amp;ane</source>
        <translation>Следующая п&amp;анель</translation>
    </message>
    <message>
        <source>Two files now lie beside the draft: “%1” is the last release, and “%2” holds your choices. Keep them with it.</source>
        <translation>Рядом с черновиком теперь два файла: «%1» — последний выпуск, а «%2» хранит ваши настройки. Держите их вместе с ним.</translation>
    </message>
</context>
<context>
    <name>plib::ManualWindow</name>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Руководство</translation>
    </message>
    <message>
        <source>PLIB Studio Manual</source>
        <translation>Руководство по PLIB Studio</translation>
    </message>
    <message>
        <source>Search (Ctrl+F)</source>
        <translation>Поиск (Ctrl+F)</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Поиск в руководстве</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>Страницы руководства</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Назад</translation>
    </message>
</context>
<context>
    <name>plib::MappingList</name>
    <message>
        <source>Case-of mappings</source>
        <translation>Сопоставления по условному соотношению</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Добавить…</translation>
    </message>
    <message>
        <source>&amp;Properties…</source>
        <translation>Сво&amp;йства…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Удалить</translation>
    </message>
    <message>
        <source>A mapping says that a class is a case of another, without changing either.</source>
        <translation>Сопоставление объявляет один класс частным случаем другого, не меняя ни один из них.</translation>
    </message>
    <message>
        <source>To a Class of This Dictionary…</source>
        <translation>С классом этого словаря…</translation>
    </message>
    <message>
        <source>To a Class of %1…</source>
        <translation>С классом из %1…</translation>
    </message>
    <message>
        <source>There is no such class. Add one, or a referenced dictionary, first.</source>
        <translation>Такого класса нет. Сначала добавьте класс или ссылочный словарь.</translation>
    </message>
    <message>
        <source>“%1” Is a Case Of</source>
        <translation>«%1» — частный случай класса</translation>
    </message>
    <message>
        <source>Class to Map</source>
        <translation>Сопоставляемый класс</translation>
    </message>
    <message>
        <source>Property of “%1”</source>
        <translation>Свойство класса «%1»</translation>
    </message>
    <message>
        <source>Corresponding Properties</source>
        <translation>Соответствие свойств</translation>
    </message>
    <message>
        <source>A pair is listed twice.</source>
        <translation>Пара указана дважды.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is a case of “%2”, with %Ln pair(s) of properties</source>
        <translation>
            <numerusform>«%1» — частный случай класса «%2», %Ln пара свойств</numerusform>
            <numerusform>«%1» — частный случай класса «%2», %Ln пары свойств</numerusform>
            <numerusform>«%1» — частный случай класса «%2», %Ln пар свойств</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::MappingModel</name>
    <message>
        <source>Not used</source>
        <translation>Не используется</translation>
    </message>
    <message>
        <source>%1 (new property)</source>
        <translation>%1 (новое свойство)</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Заголовок</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Куда</translation>
    </message>
    <message>
        <source>Given in</source>
        <translation>Единица</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Ключ</translation>
    </message>
    <message>
        <source>Not used: %1.</source>
        <translation>Не используется: %1.</translation>
    </message>
    <message>
        <source>Units of other columns</source>
        <translation>Единицы других столбцов</translation>
    </message>
    <message>
        <source>see %1</source>
        <translation>см. %1</translation>
    </message>
    <message>
        <source>see above</source>
        <translation>см. выше</translation>
    </message>
</context>
<context>
    <name>plib::MarkupDialog</name>
    <message>
        <source>Plain text</source>
        <translation>Простой текст</translation>
    </message>
    <message>
        <source>optional, such as %1</source>
        <translation>необязательно, например %1</translation>
    </message>
    <message>
        <source>MathML</source>
        <translation>MathML</translation>
    </message>
    <message>
        <source>SGML</source>
        <translation>SGML</translation>
    </message>
    <message>
        <source>Plain text is needed too, for programs without markup.</source>
        <translation>Нужен и простой текст — для программ без поддержки разметки.</translation>
    </message>
</context>
<context>
    <name>plib::MeasuringBox</name>
    <message>
        <source>The measuring process changed</source>
        <translation>Изменился процесс измерения</translation>
    </message>
    <message>
        <source>A reworded definition needs a revision. If values are now measured differently, it needs a version.</source>
        <translation>Новая формулировка определения требует пересмотра. Если значения теперь измеряются иначе, нужна новая версия.</translation>
    </message>
</context>
<context>
    <name>plib::MergeDialog</name>
    <message>
        <source>Merge “%1” into “%2”</source>
        <translation>Перенос изменений из «%1» в «%2»</translation>
    </message>
    <message>
        <source>What the merge changes in our draft</source>
        <translation>Что объединение меняет в нашем черновике</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Конфликты</translation>
    </message>
    <message>
        <source>What comes in</source>
        <translation>Что переносится</translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation>&amp;Объединить</translation>
    </message>
    <message>
        <source>Merge “%1”</source>
        <translation>Объединение с «%1»</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Решение</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Элемент</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Где</translation>
    </message>
    <message>
        <source>Added, as %1 in place of %2</source>
        <translation>Добавлено как %1 вместо %2</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Добавлено</translation>
    </message>
    <message>
        <source>%1 (%2): %3</source>
        <translation>%1 (%2): %3</translation>
    </message>
    <message>
        <source>Merging…</source>
        <translation>Объединение…</translation>
    </message>
    <message>
        <source>&amp;Conflicts (%L1)</source>
        <translation>&amp;Конфликты (%L1)</translation>
    </message>
    <message>
        <source>&amp;What comes in (%L1)</source>
        <translation>&amp;Что переносится (%L1)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln conflict(s) left to resolve.</source>
        <translation>
            <numerusform>Осталось разрешить %Ln конфликт.</numerusform>
            <numerusform>Осталось разрешить %Ln конфликта.</numerusform>
            <numerusform>Осталось разрешить %Ln конфликтов.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The merge changes %Ln element(s), as one step that you can undo.</source>
        <translation>
            <numerusform>Объединение изменит %Ln элемент одним действием, которое можно отменить.</numerusform>
            <numerusform>Объединение изменит %Ln элемента одним действием, которое можно отменить.</numerusform>
            <numerusform>Объединение изменит %Ln элементов одним действием, которое можно отменить.</numerusform>
        </translation>
    </message>
    <message>
        <source>The merge changes no element of our draft.</source>
        <translation>Объединение не меняет ни одного элемента нашего черновика.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Не решён</translation>
    </message>
    <message>
        <source>The whole file</source>
        <translation>Весь файл</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Errors that our draft does not have yet</source>
        <translation>Ошибки, которых в нашем черновике пока нет</translation>
    </message>
    <message>
        <source>&amp;New errors (%L1)</source>
        <translation>&amp;Новые ошибки (%L1)</translation>
    </message>
    <message numerus="yes">
        <source>The merge brings %Ln error(s). You can merge, and repair them afterwards.</source>
        <translation>
            <numerusform>Объединение внесёт %Ln ошибку. Можно объединить, а исправлением заняться потом.</numerusform>
            <numerusform>Объединение внесёт %Ln ошибки. Можно объединить, а исправлением заняться потом.</numerusform>
            <numerusform>Объединение внесёт %Ln ошибок. Можно объединить, а исправлением заняться потом.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::Navigator</name>
    <message>
        <source>Classes</source>
        <translation>Классы</translation>
    </message>
    <message>
        <source>This dictionary has no classes.</source>
        <translation>В этом словаре нет классов.</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Свойства</translation>
    </message>
    <message>
        <source>This dictionary has no properties.</source>
        <translation>В этом словаре нет свойств.</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Типы</translation>
    </message>
    <message>
        <source>This dictionary has no named types.</source>
        <translation>В этом словаре нет поименованных типов.</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Документы</translation>
    </message>
    <message>
        <source>This dictionary has no documents.</source>
        <translation>В этом словаре нет документов.</translation>
    </message>
    <message>
        <source>Show classes under their categories</source>
        <translation>Классы по категориям</translation>
    </message>
    <message>
        <source>Kind of element</source>
        <translation>Вид элемента</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Фильтр</translation>
    </message>
    <message>
        <source>Filter by name, synonym, symbol or code</source>
        <translation>Имя, синоним, символ или код</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>A class that is a case of a category stands under that, and not under its superclass.</source>
        <translation>Класс, являющийся частным случаем категории, стоит под ней, а не под своим суперклассом.</translation>
    </message>
    <message>
        <source>The 2012 edition does not describe documents.</source>
        <translation>В издании 2012 г. документы не описываются.</translation>
    </message>
    <message>
        <source>&lt;a href=&quot;class&quot;&gt;Add the first class&lt;/a&gt;: all else is defined in a class.</source>
        <translation>&lt;a href=&quot;class&quot;&gt;Добавьте первый класс&lt;/a&gt;: всё остальное определяется в классах.</translation>
    </message>
    <message>
        <source>&lt;a href=&quot;member&quot;&gt;Add one&lt;/a&gt;, or paste one from another dictionary.</source>
        <translation>&lt;a href=&quot;member&quot;&gt;Добавьте элемент&lt;/a&gt; или вставьте его из другого словаря.</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Под фильтр ничего не подходит.</translation>
    </message>
    <message>
        <source>No match here. See %1.</source>
        <translation>Здесь совпадений нет. См.: %1.</translation>
    </message>
</context>
<context>
    <name>plib::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Скрыть</translation>
    </message>
</context>
<context>
    <name>plib::OutlineModel</name>
    <message>
        <source>Moved away from here</source>
        <translation>Перемещён отсюда</translation>
    </message>
    <message>
        <source>Wrongly numbered: has %1, needs %2</source>
        <translation>Неверный номер: указан %1, нужен %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln difference(s) below</source>
        <translation>
            <numerusform>Ниже %Ln различие</numerusform>
            <numerusform>Ниже %Ln различия</numerusform>
            <numerusform>Ниже %Ln различий</numerusform>
        </translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Было</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Стало</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Оценка</translation>
    </message>
</context>
<context>
    <name>plib::OutlineView</name>
    <message>
        <source>None of these passes the filters.</source>
        <translation>Под фильтры здесь ничего не подходит.</translation>
    </message>
    <message>
        <source>None of these differs.</source>
        <translation>Здесь различий нет.</translation>
    </message>
</context>
<context>
    <name>plib::Overview</name>
    <message>
        <source>&amp;Save Plot</source>
        <translation>Со&amp;хранить график</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Обзор</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>График</translation>
    </message>
    <message>
        <source>Elements of the chosen bar</source>
        <translation>Элементы выбранной полосы</translation>
    </message>
    <message>
        <source>&amp;Plot</source>
        <translation>&amp;График</translation>
    </message>
    <message>
        <source>As &amp;PNG…</source>
        <translation>В &amp;PNG…</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>Изображения PNG (*.png)</translation>
    </message>
    <message>
        <source>As P&amp;DF…</source>
        <translation>В P&amp;DF…</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>Документы PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Lacking a text in %1: %2</source>
        <translation>Без текста на языке %1: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Click a bar, or use the arrow keys in the plot, to list its elements here.</source>
        <translation>Щёлкните полосу или выберите её стрелками на графике, чтобы увидеть здесь её элементы.</translation>
    </message>
    <message>
        <source>No text is missing in this language.</source>
        <translation>На этом языке есть все тексты.</translation>
    </message>
</context>
<context>
    <name>plib::PageHeader</name>
    <message>
        <source>why?</source>
        <translation>почему?</translation>
    </message>
    <message>
        <source>Version and revision, as released</source>
        <translation>Выпущенные версия и пересмотр</translation>
    </message>
    <message>
        <source>Read-only: this file only refers to the element. “%1” describes it.</source>
        <translation>Только чтение: этот файл лишь ссылается на элемент. Он описан в «%1».</translation>
    </message>
    <message>
        <source>Open it there</source>
        <translation>Открыть там</translation>
    </message>
    <message>
        <source>Read-only: this file only refers to the element. Another dictionary describes it.</source>
        <translation>Только чтение: этот файл лишь ссылается на элемент. Он описан в другом словаре.</translation>
    </message>
    <message>
        <source>Add a referenced dictionary…</source>
        <translation>Добавить ссылочный словарь…</translation>
    </message>
    <message>
        <source>symbol %1</source>
        <translation>символ %1</translation>
    </message>
    <message>
        <source>unit %1</source>
        <translation>единица %1</translation>
    </message>
    <message>
        <source>format %1</source>
        <translation>формат %1</translation>
    </message>
    <message>
        <source>deprecated</source>
        <translation>устарел</translation>
    </message>
    <message>
        <source>Read-only: the file gives this element too many or too few parameters, so an edit could overwrite the wrong one.</source>
        <translation>Только чтение: в файле у этого элемента слишком много или слишком мало параметров, и правка могла бы затереть не тот.</translation>
    </message>
    <message>
        <source>Read-only: this belongs to a functional model, which is saved exactly as it was read.</source>
        <translation>Только чтение: элемент относится к функциональной модели, которая сохраняется точно в том виде, в каком прочитана.</translation>
    </message>
    <message>
        <source>Not allowed: a released element may not lose its “%1”. Write one, or undo the change.</source>
        <translation>Недопустимо: выпущенный элемент не может лишиться атрибута «%1». Заполните его или отмените изменение.</translation>
    </message>
    <message>
        <source>Not allowed in a released element: %1. Revert it in Changes, or force the release.</source>
        <translation>Недопустимо для выпущенного элемента: %1. Верните прежнее значение на панели «Изменения» или выпустите принудительно.</translation>
    </message>
</context>
<context>
    <name>plib::PageTabs</name>
    <message>
        <source>Choose or add an element in the navigator, or type its name into “Go to”.</source>
        <translation>Выберите или добавьте элемент в навигаторе либо введите его имя в поле «Перейти».</translation>
    </message>
    <message>
        <source>Open pages</source>
        <translation>Открытые страницы</translation>
    </message>
</context>
<context>
    <name>plib::PartsActions</name>
    <message>
        <source>Add part</source>
        <translation>Добавление детали</translation>
    </message>
    <message>
        <source>Change the key of the parts</source>
        <translation>Изменение ключа деталей</translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %Ln part(s)</source>
        <translation>
            <numerusform>Дублирование %Ln детали</numerusform>
            <numerusform>Дублирование %Ln деталей</numerusform>
            <numerusform>Дублирование %Ln деталей</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln part(s)</source>
        <translation>
            <numerusform>Удаление %Ln детали</numerusform>
            <numerusform>Удаление %Ln деталей</numerusform>
            <numerusform>Удаление %Ln деталей</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Generate %Ln part(s)</source>
        <translation>
            <numerusform>Генерация %Ln детали</numerusform>
            <numerusform>Генерация %Ln деталей</numerusform>
            <numerusform>Генерация %Ln деталей</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s) added.</source>
        <translation>
            <numerusform>Добавлена %Ln деталь.</numerusform>
            <numerusform>Добавлено %Ln детали.</numerusform>
            <numerusform>Добавлено %Ln деталей.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln combination(s) left out, since a part has that key already.</source>
        <translation>
            <numerusform>Пропущено %Ln сочетание: деталь с таким ключом уже есть.</numerusform>
            <numerusform>Пропущено %Ln сочетания: детали с такими ключами уже есть.</numerusform>
            <numerusform>Пропущено %Ln сочетаний: детали с такими ключами уже есть.</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставка</translation>
    </message>
    <message>
        <source>Nothing was pasted: the block is %1 columns wide, and there is room for %2.</source>
        <translation>Ничего не вставлено: столбцов в блоке — %1, а помещается %2.</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Очистка ячеек</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Заполнение вниз</translation>
    </message>
    <message>
        <source>new part %L1</source>
        <translation>новая деталь %L1</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2: %3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) cannot take the text:</source>
        <translation>
            <numerusform>%Ln ячейка не принимает этот текст:</numerusform>
            <numerusform>%Ln ячейки не принимают этот текст:</numerusform>
            <numerusform>%Ln ячеек не принимают этот текст:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change the %Ln Other Cell(s)</source>
        <translation>
            <numerusform>Изменить остальные (%Ln ячейка)</numerusform>
            <numerusform>Изменить остальные (%Ln ячейки)</numerusform>
            <numerusform>Изменить остальные (%Ln ячеек)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::PartsDelegate</name>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>ГГГГ-ММ-ДД</translation>
    </message>
    <message>
        <source>first; second; …</source>
        <translation>первое; второе; …</translation>
    </message>
    <message>
        <source>Edit as a list (%1)</source>
        <translation>Изменить как список (%1)</translation>
    </message>
</context>
<context>
    <name>plib::PartsModel</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>[%1]</source>
        <translation>[%1]</translation>
    </message>
    <message>
        <source>(key)</source>
        <translation>(ключ)</translation>
    </message>
    <message>
        <source>Change %1 of %2</source>
        <translation>Изменение «%1» (%2)</translation>
    </message>
</context>
<context>
    <name>plib::PartsPlot</name>
    <message>
        <source>Horizontal axis</source>
        <translation>Горизонтальная ось</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Вертикальная ось</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Цвет по</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>%1 [%2]</source>
        <translation>%1 [%2]</translation>
    </message>
    <message>
        <source>Number of parts</source>
        <translation>Число деталей</translation>
    </message>
    <message>
        <source>One colour</source>
        <translation>Один цвет</translation>
    </message>
    <message>
        <source>other or none</source>
        <translation>другое или нет</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>plib::PartsSection</name>
    <message>
        <source>Parts</source>
        <translation>Детали</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Копия</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>Заполнить</translation>
    </message>
    <message>
        <source>Generate…</source>
        <translation>Генерация…</translation>
    </message>
    <message>
        <source>Key…</source>
        <translation>Ключ…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Импорт…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Экспорт…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Фильтр</translation>
    </message>
    <message>
        <source>Hide Empty</source>
        <translation>Без пустых</translation>
    </message>
    <message>
        <source>Hide the columns that no part has a value in</source>
        <translation>Скрыть столбцы, в которых нет значения ни у одной детали</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>График</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставить</translation>
    </message>
    <message>
        <source>Import Spreadsheet…</source>
        <translation>Импорт таблицы…</translation>
    </message>
    <message>
        <source>Export Template…</source>
        <translation>Экспорт шаблона…</translation>
    </message>
    <message>
        <source>Add First Part…</source>
        <translation>Добавить первую деталь…</translation>
    </message>
    <message>
        <source>New Catalogue From This Dictionary…</source>
        <translation>Создать каталог по этому словарю…</translation>
    </message>
    <message>
        <source>Parts (%L1)</source>
        <translation>Детали (%L1)</translation>
    </message>
    <message>
        <source>This class has no parts yet. Import them from CSV or Excel, export a template to fill in, or type them here.</source>
        <translation>У этого класса ещё нет деталей. Импортируйте их из CSV или Excel, экспортируйте шаблон для заполнения или введите их здесь.</translation>
    </message>
    <message>
        <source>This class has no parts.</source>
        <translation>У этого класса нет деталей.</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln part(s)</source>
        <translation>
            <numerusform>%L1 из %Ln детали</numerusform>
            <numerusform>%L1 из %Ln деталей</numerusform>
            <numerusform>%L1 из %Ln деталей</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln деталь</numerusform>
            <numerusform>%Ln детали</numerusform>
            <numerusform>%Ln деталей</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 selected</source>
        <translation>выбрано: %L1</translation>
    </message>
    <message>
        <source>%L1 with problems</source>
        <translation>с проблемами: %L1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln empty column(s) hidden</source>
        <translation>
            <numerusform>скрыт %Ln пустой столбец</numerusform>
            <numerusform>скрыто %Ln пустых столбца</numerusform>
            <numerusform>скрыто %Ln пустых столбцов</numerusform>
        </translation>
    </message>
    <message>
        <source>No part passes the filters. Filter › Show All Parts clears them.</source>
        <translation>Под фильтры не подходит ни одна деталь. Чтобы сбросить их: Фильтр › Показать все детали.</translation>
    </message>
    <message>
        <source>Add, Import and Export are for “%1”.</source>
        <translation>Добавление, импорт и экспорт относятся к классу «%1».</translation>
    </message>
    <message>
        <source>The cell was left as it was. %1</source>
        <translation>Ячейка не изменена. %1</translation>
    </message>
    <message>
        <source>%1 Esc keeps the old value.</source>
        <translation>%1 Esc оставляет прежнее значение.</translation>
    </message>
    <message>
        <source>Filter by “%1”…</source>
        <translation>Фильтр по «%1»…</translation>
    </message>
    <message>
        <source>Only Parts With Problems</source>
        <translation>Только детали с проблемами</translation>
    </message>
    <message>
        <source>Show All Parts</source>
        <translation>Показать все детали</translation>
    </message>
    <message>
        <source>Sort by “%1”, Ascending</source>
        <translation>Сортировать по «%1» по возрастанию</translation>
    </message>
    <message>
        <source>Sort by “%1”, Descending</source>
        <translation>Сортировать по «%1» по убыванию</translation>
    </message>
    <message>
        <source>Order of the File</source>
        <translation>Порядок как в файле</translation>
    </message>
    <message>
        <source>Go to the Property</source>
        <translation>Перейти к свойству</translation>
    </message>
</context>
<context>
    <name>plib::PhraseLabel</name>
    <message>
        <source>%L1 more…</source>
        <translation>ещё %L1…</translation>
    </message>
</context>
<context>
    <name>plib::PhraseTable</name>
    <message>
        <source>Go to “%1”</source>
        <translation>Перейти к «%1»</translation>
    </message>
</context>
<context>
    <name>plib::PhraseTableModel</name>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
</context>
<context>
    <name>plib::PlotCanvas</name>
    <message>
        <source>%1 over %2</source>
        <translation>%1 в зависимости от %2</translation>
    </message>
    <message>
        <source>Histogram of %1</source>
        <translation>Гистограмма: %1</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Детали</translation>
    </message>
    <message>
        <source>Click or drag to select parts. The wheel zooms, and a double click shows all.</source>
        <translation>Выбирайте детали щелчком или рамкой. Колесо меняет масштаб, двойной щелчок показывает всё.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s), such as:</source>
        <translation>
            <numerusform>%Ln деталь, например:</numerusform>
            <numerusform>%Ln детали, например:</numerusform>
            <numerusform>%Ln деталей, например:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::PreviewModel</name>
    <message>
        <source>New</source>
        <translation>Новое</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Изменено</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Без изменений</translation>
    </message>
    <message>
        <source>Faulty</source>
        <translation>С ошибками</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(нет)</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Строка %1: %2</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Строка %1, %2: %3</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Статус</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Пропущено</translation>
    </message>
    <message>
        <source>Row %1, “%2”, is left out. %3</source>
        <translation>Строка %1, «%2», пропущена. %3</translation>
    </message>
</context>
<context>
    <name>plib::ProblemsBar</name>
    <message>
        <source>Show errors</source>
        <translation>Показывать ошибки</translation>
    </message>
    <message>
        <source>Show warnings</source>
        <translation>Показывать предупреждения</translation>
    </message>
    <message>
        <source>Show notes</source>
        <translation>Показывать замечания</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Новые</translation>
    </message>
    <message>
        <source>Show only problems that are new since the baseline</source>
        <translation>Показывать только проблемы, появившиеся после базового выпуска</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Ветвь</translation>
    </message>
    <message>
        <source>Filter problems</source>
        <translation>Фильтр проблем</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Правило</translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation>Группировка</translation>
    </message>
    <message>
        <source>By rule</source>
        <translation>По правилам</translation>
    </message>
    <message>
        <source>By element</source>
        <translation>По элементам</translation>
    </message>
    <message>
        <source>Ungrouped</source>
        <translation>Без групп</translation>
    </message>
    <message numerus="yes">
        <source>%Ln error(s)</source>
        <translation>
            <numerusform>%Ln ошибка</numerusform>
            <numerusform>%Ln ошибки</numerusform>
            <numerusform>%Ln ошибок</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln warning(s)</source>
        <translation>
            <numerusform>%Ln предупреждение</numerusform>
            <numerusform>%Ln предупреждения</numerusform>
            <numerusform>%Ln предупреждений</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln note(s)</source>
        <translation>
            <numerusform>%Ln замечание</numerusform>
            <numerusform>%Ln замечания</numerusform>
            <numerusform>%Ln замечаний</numerusform>
        </translation>
    </message>
    <message>
        <source>Branch: %1</source>
        <translation>Ветвь: %1</translation>
    </message>
    <message>
        <source>Show only the class selected in the tree, “%1”, its subclasses, and what they define or list</source>
        <translation>Показывать только выбранный в дереве класс «%1», его подклассы и то, что они определяют или перечисляют</translation>
    </message>
    <message>
        <source>Select a class in the tree first</source>
        <translation>Сначала выберите класс в дереве</translation>
    </message>
    <message>
        <source>All rules</source>
        <translation>Все правила</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
</context>
<context>
    <name>plib::ProblemsModel</name>
    <message numerus="yes">
        <source>%Ln new problem(s)</source>
        <translation>
            <numerusform>%Ln новая проблема</numerusform>
            <numerusform>%Ln новые проблемы</numerusform>
            <numerusform>%Ln новых проблем</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s)</source>
        <translation>
            <numerusform>%Ln проблема</numerusform>
            <numerusform>%Ln проблемы</numerusform>
            <numerusform>%Ln проблем</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Новая: %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Элемент</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Проблема</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Правило</translation>
    </message>
</context>
<context>
    <name>plib::ProblemsPanel</name>
    <message>
        <source>Fix</source>
        <translation>Исправить</translation>
    </message>
    <message>
        <source>Quick fixes for the selected problem</source>
        <translation>Быстрые исправления выбранной проблемы</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Экспорт…</translation>
    </message>
    <message>
        <source>Save the problems shown as a CSV file</source>
        <translation>Сохранить показанные проблемы в файл CSV</translation>
    </message>
    <message>
        <source>Some rules are not checked in this file. Show them.</source>
        <translation>Некоторые правила в этом файле не проверяются. Показать их.</translation>
    </message>
    <message>
        <source>Select a problem to read what its rule asks.</source>
        <translation>Выберите проблему, чтобы прочитать, чего требует её правило.</translation>
    </message>
    <message>
        <source>%L1</source>
        <translation>%L1</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 из %L2</translation>
    </message>
    <message>
        <source>Problems (%1, %L2 new)</source>
        <translation>Проблемы (%1, новых: %L2)</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Проблемы (%1)</translation>
    </message>
    <message numerus="yes">
        <source>The filter hides &lt;b&gt;%Ln new problem(s)&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Show all&lt;/a&gt;</source>
        <translation>
            <numerusform>Фильтр скрывает &lt;b&gt;%Ln новую проблему&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Показать все&lt;/a&gt;</numerusform>
            <numerusform>Фильтр скрывает &lt;b&gt;%Ln новые проблемы&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Показать все&lt;/a&gt;</numerusform>
            <numerusform>Фильтр скрывает &lt;b&gt;%Ln новых проблем&lt;/b&gt;. &lt;a href=&quot;all&quot;&gt;Показать все&lt;/a&gt;</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln rule(s) off</source>
        <translation>
            <numerusform>%Ln правило откл.</numerusform>
            <numerusform>%Ln правила откл.</numerusform>
            <numerusform>%Ln правил откл.</numerusform>
        </translation>
    </message>
    <message>
        <source>No problem is new since the baseline.</source>
        <translation>После базового выпуска новых проблем нет.</translation>
    </message>
    <message>
        <source>No problem matches the filter.</source>
        <translation>Под фильтр не подходит ни одна проблема.</translation>
    </message>
    <message>
        <source>Show all (%L1)</source>
        <translation>Показать все (%L1)</translation>
    </message>
    <message>
        <source>No problems found by the rules that are on.</source>
        <translation>Включённые правила проблем не выявили.</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>Проблем не найдено.</translation>
    </message>
    <message>
        <source>No problems found. Every edit is checked as you type.</source>
        <translation>Проблем не найдено. Каждая правка проверяется по мере ввода.</translation>
    </message>
    <message>
        <source>&amp;Go to Problem</source>
        <translation>&amp;Перейти к проблеме</translation>
    </message>
    <message>
        <source>Show &amp;Line %1 in Source</source>
        <translation>Показать &amp;строку %1 в исходном тексте</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>Show &amp;Only This Rule</source>
        <translation>Показать &amp;только это правило</translation>
    </message>
    <message>
        <source>&amp;Turn This Rule Off for This File</source>
        <translation>&amp;Отключить это правило для этого файла</translation>
    </message>
    <message>
        <source>&amp;Export as CSV…</source>
        <translation>&amp;Экспорт в CSV…</translation>
    </message>
    <message>
        <source>%1 problems.csv</source>
        <translation>%1 проблемы.csv</translation>
    </message>
    <message>
        <source>Export Problems</source>
        <translation>Экспорт проблем</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Файлы CSV (*.csv)</translation>
    </message>
</context>
<context>
    <name>plib::ProblemsTree</name>
    <message>
        <source>Problems</source>
        <translation>Проблемы</translation>
    </message>
</context>
<context>
    <name>plib::ProgressDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
</context>
<context>
    <name>plib::ProgressStrip</name>
    <message>
        <source>Progress</source>
        <translation>Ход выполнения</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
</context>
<context>
    <name>plib::PropertiesModel</name>
    <message>
        <source>Properties</source>
        <translation>Свойства</translation>
    </message>
    <message>
        <source>No property applies to this class yet. Add one above.</source>
        <translation>К этому классу пока не применимо ни одно свойство. Добавьте свойство выше.</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Свойство</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Символ</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Тип</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Единица</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Откуда</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>described elsewhere</source>
        <translation>описание в другом месте</translation>
    </message>
    <message>
        <source>class value: %1</source>
        <translation>значение класса: %1</translation>
    </message>
    <message>
        <source>class-valued, with no value yet</source>
        <translation>со значением класса, пока не заданным</translation>
    </message>
    <message>
        <source>only visible, from %1</source>
        <translation>только видимое, из класса %1</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>импортировано</translation>
    </message>
    <message>
        <source>own</source>
        <translation>собственное</translation>
    </message>
    <message>
        <source>imported by %1</source>
        <translation>импортировано классом %1</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>из класса %1</translation>
    </message>
</context>
<context>
    <name>plib::PropertiesSection</name>
    <message>
        <source>Also list properties that are visible here but do not apply</source>
        <translation>Также видимые здесь, но неприменимые свойства</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Убрать</translation>
    </message>
    <message>
        <source>Remove “%1” from the class</source>
        <translation>Удаление «%1» из класса</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Вверх</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Вниз</translation>
    </message>
    <message>
        <source>Move To</source>
        <translation>Перенести</translation>
    </message>
    <message>
        <source>Class Value</source>
        <translation>Значение класса</translation>
    </message>
    <message>
        <source>Case Of</source>
        <translation>Условное соотношение</translation>
    </message>
    <message>
        <source>&amp;New Property…</source>
        <translation>&amp;Новое свойство…</translation>
    </message>
    <message>
        <source>New &amp;Condition…</source>
        <translation>Новое &amp;условие…</translation>
    </message>
    <message>
        <source>From the &amp;Visible Ones…</source>
        <translation>Из &amp;видимых…</translation>
    </message>
    <message>
        <source>New Condition</source>
        <translation>Новое условие</translation>
    </message>
    <message>
        <source>New Property</source>
        <translation>Новое свойство</translation>
    </message>
    <message>
        <source>Add “%1”</source>
        <translation>Добавление «%1»</translation>
    </message>
    <message>
        <source>Add Properties</source>
        <translation>Добавление свойств</translation>
    </message>
    <message>
        <source>Every property that is visible in this class already applies to it.</source>
        <translation>Все свойства, видимые в этом классе, уже применимы к нему.</translation>
    </message>
    <message>
        <source>Add properties to the class</source>
        <translation>Добавление свойств в класс</translation>
    </message>
    <message>
        <source>Reorder “%1”</source>
        <translation>Перестановка «%1»</translation>
    </message>
    <message>
        <source>Up to “%1”</source>
        <translation>Вверх, в «%1»</translation>
    </message>
    <message>
        <source>Move “%1” up</source>
        <translation>Перенос «%1» вверх</translation>
    </message>
    <message>
        <source>Down to Subclasses…</source>
        <translation>Вниз, в подклассы…</translation>
    </message>
    <message>
        <source>Subclasses That Keep the Property</source>
        <translation>Подклассы, сохраняющие свойство</translation>
    </message>
    <message>
        <source>Move “%1” down</source>
        <translation>Перенос «%1» вниз</translation>
    </message>
    <message>
        <source>Class-Valued From Here Down</source>
        <translation>Со значением класса здесь и ниже</translation>
    </message>
    <message>
        <source>Class-valued: “%1”</source>
        <translation>Со значением класса: «%1»</translation>
    </message>
    <message>
        <source>Set This Class&apos;s Value…</source>
        <translation>Задать значение этого класса…</translation>
    </message>
    <message>
        <source>Remove This Class&apos;s Value</source>
        <translation>Удалить значение этого класса</translation>
    </message>
    <message>
        <source>Class value of “%1”</source>
        <translation>Значение класса для «%1»</translation>
    </message>
    <message>
        <source>Do this in the class that lists it</source>
        <translation>Это делается в классе, который его перечисляет</translation>
    </message>
    <message>
        <source>Only for a list of codes</source>
        <translation>Только для списка кодов</translation>
    </message>
    <message>
        <source>Only for a simple type</source>
        <translation>Только для простого типа</translation>
    </message>
    <message>
        <source>&amp;Value for this class and all below it:</source>
        <translation>&amp;Значение для этого класса и всех нижестоящих:</translation>
    </message>
</context>
<context>
    <name>plib::QuestionPanel</name>
    <message>
        <source>Questions about the table</source>
        <translation>Вопросы о таблице</translation>
    </message>
    <message>
        <source>Column “%1”, row %2: %3</source>
        <translation>Столбец «%1», строка %2: %3</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Строка %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>Your answer holds for %Ln row(s).</source>
        <translation>
            <numerusform>Ваш ответ относится к %Ln строке.</numerusform>
            <numerusform>Ваш ответ относится к %Ln строкам.</numerusform>
            <numerusform>Ваш ответ относится к %Ln строкам.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::RecordTable</name>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Добавить</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Удалить</translation>
    </message>
</context>
<context>
    <name>plib::ReferencesDialog</name>
    <message>
        <source>None yet.</source>
        <translation>Пока нет.</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Добавить…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Удалить</translation>
    </message>
    <message>
        <source>&amp;Open Read-Only</source>
        <translation>&amp;Открыть для чтения</translation>
    </message>
    <message>
        <source>Referenced Dictionaries</source>
        <translation>Ссылочные словари</translation>
    </message>
    <message>
        <source>A rule that depends on an element of another dictionary is checked once that dictionary is listed here. It is only read, never changed.</source>
        <translation>Правило, зависящее от элемента другого словаря, проверяется, когда этот словарь указан здесь. Он только читается и никогда не меняется.</translation>
    </message>
    <message>
        <source>Referenced dictionaries</source>
        <translation>Ссылочные словари</translation>
    </message>
    <message>
        <source>This file describes every element that it refers to.</source>
        <translation>Этот файл описывает все элементы, на которые ссылается.</translation>
    </message>
    <message numerus="yes">
        <source>This file refers to %Ln element(s) that it does not describe. Found in the dictionaries above: %L1.</source>
        <translation>
            <numerusform>Этот файл ссылается на %Ln элемент, не описанный в нём. Найдено в словарях выше: %L1.</numerusform>
            <numerusform>Этот файл ссылается на %Ln элемента, не описанных в нём. Найдено в словарях выше: %L1.</numerusform>
            <numerusform>Этот файл ссылается на %Ln элементов, не описанных в нём. Найдено в словарях выше: %L1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add Referenced Dictionary</source>
        <translation>Добавление ссылочного словаря</translation>
    </message>
</context>
<context>
    <name>plib::RefusalHandler</name>
    <message numerus="yes">
        <source>And %Ln more forbidden change(s).</source>
        <translation>
            <numerusform>И ещё %Ln запрещённое изменение.</numerusform>
            <numerusform>И ещё %Ln запрещённых изменения.</numerusform>
            <numerusform>И ещё %Ln запрещённых изменений.</numerusform>
        </translation>
    </message>
    <message>
        <source>The lawful way is a new element: a copy under a new code, which takes your change.</source>
        <translation>По правилам нужен новый элемент: копия под новым кодом, в которую войдёт ваше изменение.</translation>
    </message>
    <message>
        <source>If you unlock instead, the change is marked X and blocks the release unless you force it.</source>
        <translation>Если же разблокировать элемент, изменение будет помечено X, и выпуск станет возможен только принудительно.</translation>
    </message>
    <message>
        <source>Forbidden Change</source>
        <translation>Запрещённое изменение</translation>
    </message>
    <message>
        <source>&amp;Replace with a New Element</source>
        <translation>&amp;Заменить новым элементом</translation>
    </message>
    <message>
        <source>&amp;Unlock and Change</source>
        <translation>&amp;Разблокировать и изменить</translation>
    </message>
    <message>
        <source>Nothing Was Changed</source>
        <translation>Ничего не изменено</translation>
    </message>
</context>
<context>
    <name>plib::ReleaseDialog</name>
    <message>
        <source>&amp;Force the release; a forbidden change counts as a new version</source>
        <translation>Выпустить &amp;принудительно; запрещённое изменение считается новой версией</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Выпуск</translation>
    </message>
    <message>
        <source>What blocks the release</source>
        <translation>Что мешает выпуску</translation>
    </message>
    <message>
        <source>&amp;Date of the release</source>
        <translation>&amp;Дата выпуска</translation>
    </message>
    <message>
        <source>&amp;Release As…</source>
        <translation>&amp;Выпустить как…</translation>
    </message>
    <message>
        <source>&amp;Release</source>
        <translation>&amp;Выпустить</translation>
    </message>
    <message>
        <source>Releasing writes “%1” with these numbers and makes it the baseline of the next changes. It cannot be undone.</source>
        <translation>При выпуске файл «%1» записывается с этими номерами и становится базовым выпуском для следующих изменений. Отменить это нельзя.</translation>
    </message>
    <message>
        <source>What will be released</source>
        <translation>Что будет выпущено</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) concerned</source>
        <translation>
            <numerusform>касается %Ln элемента</numerusform>
            <numerusform>касается %Ln элементов</numerusform>
            <numerusform>касается %Ln элементов</numerusform>
        </translation>
    </message>
    <message>
        <source>Baseline: %1 · Policy: %2
%3</source>
        <translation>Базовый выпуск: %1 · Политика: %2
%3</translation>
    </message>
    <message>
        <source>Choose a baseline first, under Release › Baseline.</source>
        <translation>Сначала выберите базовый выпуск: Выпуск › Базовый выпуск.</translation>
    </message>
    <message>
        <source>Checking the rules…</source>
        <translation>Проверка правил…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s) with a forbidden change</source>
        <translation>
            <numerusform>%Ln элемент с запрещённым изменением</numerusform>
            <numerusform>%Ln элемента с запрещённым изменением</numerusform>
            <numerusform>%Ln элементов с запрещённым изменением</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new error(s)</source>
        <translation>
            <numerusform>%Ln новая ошибка</numerusform>
            <numerusform>%Ln новые ошибки</numerusform>
            <numerusform>%Ln новых ошибок</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing blocks the release.</source>
        <translation>Выпуску ничто не мешает.</translation>
    </message>
    <message>
        <source>Blocked by: %1</source>
        <translation>Выпуску мешает: %1</translation>
    </message>
    <message>
        <source>It cannot be released. %1</source>
        <translation>Выпуск невозможен. %1</translation>
    </message>
</context>
<context>
    <name>plib::ReleaseMenu</name>
    <message>
        <source>&amp;Release</source>
        <translation>В&amp;ыпуск</translation>
    </message>
    <message>
        <source>&amp;Release…</source>
        <translation>&amp;Выпустить…</translation>
    </message>
    <message>
        <source>Mer&amp;ge Another Draft…</source>
        <translation>&amp;Объединить с другим черновиком…</translation>
    </message>
    <message>
        <source>&amp;Baseline</source>
        <translation>&amp;Базовый выпуск</translation>
    </message>
    <message>
        <source>Choose a &amp;File…</source>
        <translation>Выбрать &amp;файл…</translation>
    </message>
    <message>
        <source>The File as &amp;Opened</source>
        <translation>Файл на момент &amp;открытия</translation>
    </message>
    <message>
        <source>&amp;Never Released</source>
        <translation>Выпусков &amp;не было</translation>
    </message>
    <message>
        <source>&amp;Policy</source>
        <translation>&amp;Политика</translation>
    </message>
    <message>
        <source>Re&amp;compute Numbers</source>
        <translation>П&amp;ересчитать номера</translation>
    </message>
    <message>
        <source>Re&amp;vert Element to Baseline</source>
        <translation>Ве&amp;рнуть элемент к базовому выпуску</translation>
    </message>
    <message>
        <source>Choose a Baseline</source>
        <translation>Выбор базового выпуска</translation>
    </message>
    <message>
        <source>“%1” is a draft, and is numbered against its last release. %2

Which is its last release? It cannot be saved until you choose.</source>
        <translation>«%1» — черновик, и он нумеруется относительно своего последнего выпуска. %2

Какой выпуск последний? Пока вы не выберете, сохранить черновик нельзя.</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>Поз&amp;же</translation>
    </message>
</context>
<context>
    <name>plib::ReleaseModel</name>
    <message>
        <source>because of %1</source>
        <translation>причина: %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Добавлено</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Элемент</translation>
    </message>
    <message>
        <source>Old number</source>
        <translation>Старый номер</translation>
    </message>
    <message>
        <source>New number</source>
        <translation>Новый номер</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Причина</translation>
    </message>
</context>
<context>
    <name>plib::ReplaceDialog</name>
    <message>
        <source>&amp;Match case</source>
        <translation>Учитывать &amp;регистр</translation>
    </message>
    <message>
        <source>Wh&amp;ole words only</source>
        <translation>Только &amp;слово целиком</translation>
    </message>
    <message>
        <source>&amp;Replace Ticked</source>
        <translation>&amp;Заменить отмеченные</translation>
    </message>
    <message>
        <source>Find and Replace</source>
        <translation>Поиск и замена</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Предварительный просмотр</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Язык</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>На&amp;йти</translation>
    </message>
    <message>
        <source>Replace &amp;with</source>
        <translation>Заменить &amp;на</translation>
    </message>
    <message>
        <source>Tick &amp;All</source>
        <translation>Отметить &amp;все</translation>
    </message>
    <message>
        <source>Tick &amp;None</source>
        <translation>Снять &amp;отметки</translation>
    </message>
    <message>
        <source>All languages</source>
        <translation>Все языки</translation>
    </message>
    <message numerus="yes">
        <source>Replaced in %Ln text(s).</source>
        <translation>
            <numerusform>Замена выполнена в %Ln тексте.</numerusform>
            <numerusform>Замена выполнена в %Ln текстах.</numerusform>
            <numerusform>Замена выполнена в %Ln текстах.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type what to find in names, synonyms, definitions, notes, remarks and the names of values.</source>
        <translation>Введите, что искать в именах, синонимах, определениях, примечаниях, заметках и именах значений.</translation>
    </message>
    <message>
        <source>No text has this. Try fewer words, or other options.</source>
        <translation>В текстах этого нет. Сократите запрос или измените параметры.</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln text(s) ticked</source>
        <translation>
            <numerusform>Отмечено: %L1 из %Ln текста</numerusform>
            <numerusform>Отмечено: %L1 из %Ln текстов</numerusform>
            <numerusform>Отмечено: %L1 из %Ln текстов</numerusform>
        </translation>
    </message>
    <message>
        <source>Replace “%1” with “%2”</source>
        <translation>Замена «%1» на «%2»</translation>
    </message>
</context>
<context>
    <name>plib::ReplaceModel</name>
    <message>
        <source>Value %1</source>
        <translation>Значение %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Элемент</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Поле</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Сейчас</translation>
    </message>
    <message>
        <source>Afterwards</source>
        <translation>После замены</translation>
    </message>
</context>
<context>
    <name>plib::RowChoiceButton</name>
    <message>
        <source>Import only the rows that have certain values in a column, such as one family of products.</source>
        <translation>Импортировать только строки с определёнными значениями в столбце, например одно семейство изделий.</translation>
    </message>
    <message>
        <source>&amp;All Rows</source>
        <translation>&amp;Все строки</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>По столбцу %1</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(пусто)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln строка</numerusform>
            <numerusform>%Ln строки</numerusform>
            <numerusform>%Ln строк</numerusform>
        </translation>
    </message>
    <message>
        <source>All</source>
        <translation>Все</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Только %1</translation>
    </message>
</context>
<context>
    <name>plib::RuleView</name>
    <message>
        <source>Explanation of the rule</source>
        <translation>Объяснение правила</translation>
    </message>
    <message>
        <source>good practice</source>
        <translation>рекомендуемая практика</translation>
    </message>
</context>
<context>
    <name>plib::RulesDialog</name>
    <message>
        <source>No rule matches.</source>
        <translation>Подходящих правил нет.</translation>
    </message>
    <message>
        <source>Rules of the %1 Edition</source>
        <translation>Правила издания %1 г.</translation>
    </message>
    <message>
        <source>Search rules</source>
        <translation>Поиск правил</translation>
    </message>
    <message>
        <source>Search by name, wording or clause</source>
        <translation>Поиск по имени, тексту или пункту</translation>
    </message>
    <message>
        <source>Rules to list</source>
        <translation>Какие правила показывать</translation>
    </message>
    <message>
        <source>All rules</source>
        <translation>Все правила</translation>
    </message>
    <message>
        <source>Rules that are on</source>
        <translation>Включённые правила</translation>
    </message>
    <message>
        <source>Rules that are off</source>
        <translation>Отключённые правила</translation>
    </message>
    <message>
        <source>Rules never checked</source>
        <translation>Непроверяемые правила</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Правила</translation>
    </message>
    <message numerus="yes">
        <source>%Ln rule(s). Ticks apply to this file only.</source>
        <translation>
            <numerusform>%Ln правило. Отметки действуют только для этого файла.</numerusform>
            <numerusform>%Ln правила. Отметки действуют только для этого файла.</numerusform>
            <numerusform>%Ln правил. Отметки действуют только для этого файла.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::RulesModel</name>
    <message>
        <source>Turned off</source>
        <translation>Отключено</translation>
    </message>
    <message>
        <source>Off by default</source>
        <translation>Откл. по умолчанию</translation>
    </message>
    <message>
        <source>By another rule</source>
        <translation>Другим правилом</translation>
    </message>
    <message>
        <source>Cannot fail</source>
        <translation>Всегда выполняется</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Не проверяется</translation>
    </message>
    <message>
        <source>Checked as you type.</source>
        <translation>Проверяется по мере ввода.</translation>
    </message>
    <message>
        <source>Turned off for this file.</source>
        <translation>Отключено для этого файла.</translation>
    </message>
    <message>
        <source>Turned on for this file; it is off by default.</source>
        <translation>Включено для этого файла; по умолчанию отключено.</translation>
    </message>
    <message>
        <source>Off by default. Tick it to check this file.</source>
        <translation>По умолчанию отключено. Отметьте его, чтобы проверять этот файл.</translation>
    </message>
    <message>
        <source>Whatever breaks this rule also breaks %1, which is reported in its place.</source>
        <translation>Всё, что нарушает это правило, нарушает и %1, о котором сообщается вместо него.</translation>
    </message>
    <message>
        <source>Needs no check: it cannot fail, or an erratum sets it aside.</source>
        <translation>Проверка не нужна: правило всегда выполняется или отменено поправкой.</translation>
    </message>
    <message>
        <source>Not checked: it is about functional models or geometry.</source>
        <translation>Не проверяется: относится к функциональным моделям или геометрии.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Правило</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Проверка</translation>
    </message>
    <message>
        <source>What it asks</source>
        <translation>Требование</translation>
    </message>
</context>
<context>
    <name>plib::Session</name>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>(line %1)</source>
        <translation>(строка %1)</translation>
    </message>
    <message>
        <source>(the file)</source>
        <translation>(файл)</translation>
    </message>
</context>
<context>
    <name>plib::SidesPane</name>
    <message>
        <source>Attributes, old beside new</source>
        <translation>Атрибуты: старые рядом с новыми</translation>
    </message>
    <message>
        <source>Select an element to see its attributes, old beside new.</source>
        <translation>Выберите элемент, чтобы увидеть его старые и новые атрибуты рядом.</translation>
    </message>
    <message>
        <source>%1 all</source>
        <translation>%1 всё</translation>
    </message>
</context>
<context>
    <name>plib::SourcePanel</name>
    <message>
        <source>Source</source>
        <translation>Исходный текст</translation>
    </message>
    <message>
        <source>The Part 21 text of the open page appears here.</source>
        <translation>Здесь появится текст открытой страницы в формате Part 21.</translation>
    </message>
    <message>
        <source>/* The file was imported. This is the element as Part 21. */</source>
        <translation>/* Файл был импортирован. Так элемент выглядит в Part 21. */</translation>
    </message>
    <message>
        <source>new</source>
        <translation>нов.</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>изм.</translation>
    </message>
    <message>
        <source>… only the first %L1 lines are shown</source>
        <translation>… показаны только первые строки (%L1)</translation>
    </message>
</context>
<context>
    <name>plib::StartScreen</name>
    <message>
        <source>The files that you open will be listed here.</source>
        <translation>Здесь появятся файлы, которые вы открывали.</translation>
    </message>
    <message>
        <source>PLIB Studio</source>
        <translation>PLIB Studio</translation>
    </message>
    <message>
        <source>Edit, check and number ISO 13584 and IEC 61360 product dictionaries.</source>
        <translation>Редактирование, проверка и нумерация словарей продукции ISO 13584 и IEC 61360.</translation>
    </message>
    <message>
        <source>Open a dictionary…</source>
        <translation>Открыть словарь…</translation>
    </message>
    <message>
        <source>Part 21, OntoML, ECLASS or parcel sheets. You can also drop one on this window.</source>
        <translation>Part 21, OntoML, ECLASS или листы Parcel. Файл можно и перетащить в это окно.</translation>
    </message>
    <message>
        <source>Sample: fasteners, 1998 edition</source>
        <translation>Пример: крепёж, издание 1998 г.</translation>
    </message>
    <message>
        <source>In English and German, with a catalogue of screws.</source>
        <translation>На английском и немецком, с каталогом винтов.</translation>
    </message>
    <message>
        <source>Sample: fasteners, 2012 edition</source>
        <translation>Пример: крепёж, издание 2012 г.</translation>
    </message>
    <message>
        <source>In English and German, with constraints.</source>
        <translation>На английском и немецком, с ограничениями.</translation>
    </message>
    <message>
        <source>New dictionary, 1998 edition</source>
        <translation>Новый словарь, издание 1998 г.</translation>
    </message>
    <message>
        <source>ISO 13584-42:1998, as ISO 13399 uses it.</source>
        <translation>ISO 13584-42:1998, как в ISO 13399.</translation>
    </message>
    <message>
        <source>New dictionary, 2012 edition</source>
        <translation>Новый словарь, издание 2012 г.</translation>
    </message>
    <message>
        <source>IEC 61360-2:2012 and ISO 13584-42:2010.</source>
        <translation>IEC 61360-2:2012 и ISO 13584-42:2010.</translation>
    </message>
    <message>
        <source>&amp;Recent files</source>
        <translation>&amp;Недавние файлы</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Недавние файлы</translation>
    </message>
</context>
<context>
    <name>plib::TreeActions</name>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Добавить</translation>
    </message>
    <message>
        <source>&amp;Subclass</source>
        <translation>&amp;Подкласс</translation>
    </message>
    <message>
        <source>Subclass of Another &amp;Kind</source>
        <translation>Подкласс другого &amp;вида</translation>
    </message>
    <message>
        <source>&amp;Root Class</source>
        <translation>&amp;Корневой класс</translation>
    </message>
    <message>
        <source>&amp;Item Class</source>
        <translation>Класс &amp;элементов</translation>
    </message>
    <message>
        <source>&amp;Component Class</source>
        <translation>Класс &amp;компонентов</translation>
    </message>
    <message>
        <source>&amp;Material Class</source>
        <translation>Класс &amp;материалов</translation>
    </message>
    <message>
        <source>&amp;Feature Class</source>
        <translation>Класс &amp;особенностей</translation>
    </message>
    <message>
        <source>&amp;Categorization Class</source>
        <translation>Класс ка&amp;тегоризации</translation>
    </message>
    <message>
        <source>&amp;Property</source>
        <translation>&amp;Свойство</translation>
    </message>
    <message>
        <source>&amp;Condition</source>
        <translation>&amp;Условие</translation>
    </message>
    <message>
        <source>Named &amp;Type</source>
        <translation>Поименованный &amp;тип</translation>
    </message>
    <message>
        <source>&amp;Document</source>
        <translation>&amp;Документ</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Пере&amp;именовать</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>Ду&amp;блировать</translation>
    </message>
    <message>
        <source>Duplicate with &amp;Branch</source>
        <translation>Дуб&amp;лировать с ветвью</translation>
    </message>
    <message>
        <source>&amp;Move To…</source>
        <translation>Пере&amp;местить…</translation>
    </message>
    <message>
        <source>Make Root Cla&amp;ss</source>
        <translation>&amp;Сделать корневым классом</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>В&amp;ырезать</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Вставить</translation>
    </message>
    <message>
        <source>Paste as R&amp;oot Class</source>
        <translation>Вставить как ко&amp;рневой класс</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Удалить</translation>
    </message>
</context>
<context>
    <name>plib::TreeEditor</name>
    <message>
        <source>No class can take it yet. Add one first: Edit › Add › Root Class.</source>
        <translation>Пока нет подходящего класса. Сначала добавьте его: Правка › Добавить › Корневой класс.</translation>
    </message>
    <message>
        <source>Add class</source>
        <translation>Добавление класса</translation>
    </message>
    <message>
        <source>A class needs a supplier. Add one first: Dictionary › Add Supplier.</source>
        <translation>Классу нужен поставщик. Сначала добавьте его: Словарь › Добавить поставщика.</translation>
    </message>
    <message>
        <source>new class</source>
        <translation>новый класс</translation>
    </message>
    <message>
        <source>Superclass of the New Class</source>
        <translation>Суперкласс нового класса</translation>
    </message>
    <message>
        <source>Add condition</source>
        <translation>Добавление условия</translation>
    </message>
    <message>
        <source>Add property</source>
        <translation>Добавление свойства</translation>
    </message>
    <message>
        <source>Class of the New Condition</source>
        <translation>Класс нового условия</translation>
    </message>
    <message>
        <source>Class of the New Property</source>
        <translation>Класс нового свойства</translation>
    </message>
    <message>
        <source>new condition</source>
        <translation>новое условие</translation>
    </message>
    <message>
        <source>new property</source>
        <translation>новое свойство</translation>
    </message>
    <message>
        <source>Add named type</source>
        <translation>Добавление поименованного типа</translation>
    </message>
    <message>
        <source>Class of the New Type</source>
        <translation>Класс нового типа</translation>
    </message>
    <message>
        <source>new type</source>
        <translation>новый тип</translation>
    </message>
    <message>
        <source>Add document</source>
        <translation>Добавление документа</translation>
    </message>
    <message>
        <source>Class of the New Document</source>
        <translation>Класс нового документа</translation>
    </message>
    <message>
        <source>new document</source>
        <translation>новый документ</translation>
    </message>
    <message>
        <source>Duplicate “%1”</source>
        <translation>Дублирование «%1»</translation>
    </message>
    <message>
        <source>Delete “%1”</source>
        <translation>Удаление «%1»</translation>
    </message>
    <message>
        <source>Delete “%1”?</source>
        <translation>Удалить «%1»?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Move “%1”</source>
        <translation>Перемещение «%1»</translation>
    </message>
    <message>
        <source>Move “%1” to “%2”?</source>
        <translation>Переместить «%1» в «%2»?</translation>
    </message>
    <message>
        <source>Make “%1” a root class?</source>
        <translation>Сделать «%1» корневым классом?</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Переместить</translation>
    </message>
    <message>
        <source>Move “%1” To</source>
        <translation>Куда переместить «%1»</translation>
    </message>
    <message>
        <source>“%1” stays where it is until you paste it into another class.</source>
        <translation>Элемент «%1» останется на месте, пока вы не вставите его в другой класс.</translation>
    </message>
    <message>
        <source>Paste “%1” Into</source>
        <translation>Куда вставить «%1»</translation>
    </message>
    <message>
        <source>Paste “%1”</source>
        <translation>Вставка «%1»</translation>
    </message>
    <message numerus="yes">
        <source>“%1” came with %Ln other element(s): what is below it, and what it needs.</source>
        <translation>
            <numerusform>Вместе с «%1» вставлен ещё %Ln элемент: нижестоящие и необходимые.</numerusform>
            <numerusform>Вместе с «%1» вставлены ещё %Ln элемента: нижестоящие и необходимые.</numerusform>
            <numerusform>Вместе с «%1» вставлено ещё %Ln элементов: нижестоящие и необходимые.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plib::TypeForm</name>
    <message>
        <source>Each level is</source>
        <translation>Тип уровней</translation>
    </message>
    <message>
        <source>Each member is</source>
        <translation>Тип членов</translation>
    </message>
    <message>
        <source>Type a unit such as mm, N·m, kg/m^3, °C, 1/min, % or inch.</source>
        <translation>Введите единицу, например mm, N·m, kg/m^3, °C, 1/min, % или inch.</translation>
    </message>
    <message>
        <source>%1, without dimension</source>
        <translation>%1, безразмерная</translation>
    </message>
    <message>
        <source>%1, of the dimension %2</source>
        <translation>%1, размерность %2</translation>
    </message>
    <message>
        <source>%1. For example: %2</source>
        <translation>%1. Например: %2</translation>
    </message>
    <message>
        <source>Says how values are written, as %1 does.</source>
        <translation>Задаёт, как записываются значения, например %1.</translation>
    </message>
    <message>
        <source>Indices</source>
        <translation>Индексы</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Члены</translation>
    </message>
    <message>
        <source>Named Type</source>
        <translation>Поименованный тип</translation>
    </message>
    <message>
        <source>Class Referred To</source>
        <translation>Класс, на который ведёт ссылка</translation>
    </message>
    <message>
        <source>No other named type is visible here.</source>
        <translation>Других видимых поименованных типов здесь нет.</translation>
    </message>
    <message>
        <source>Kind of type</source>
        <translation>Вид типа</translation>
    </message>
    <message>
        <source>Kind of inner type</source>
        <translation>Вид внутреннего типа</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Выбрать…</translation>
    </message>
    <message>
        <source>Refers to</source>
        <translation>Ссылается на</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Уровни</translation>
    </message>
    <message>
        <source>Entity</source>
        <translation>Сущность</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Единица</translation>
    </message>
    <message>
        <source>Count of…</source>
        <translation>Счётная…</translation>
    </message>
    <message>
        <source>A unit that only names what is counted, such as teeth</source>
        <translation>Единица, которая лишь называет то, что считают, например зубья</translation>
    </message>
    <message>
        <source>Spelling…</source>
        <translation>Запись…</translation>
    </message>
    <message>
        <source>How the unit is written, as plain text and with markup</source>
        <translation>Как записывается единица: простым текстом и с разметкой</translation>
    </message>
    <message>
        <source>What Is Counted</source>
        <translation>Что считают</translation>
    </message>
    <message>
        <source>Unit identifier</source>
        <translation>Идентификатор единицы</translation>
    </message>
    <message>
        <source>Other units</source>
        <translation>Другие единицы</translation>
    </message>
    <message>
        <source>such as: cm; inch</source>
        <translation>например: cm; inch</translation>
    </message>
    <message>
        <source>Identifiers of other units</source>
        <translation>Идентификаторы других единиц</translation>
    </message>
    <message>
        <source>one for each, or none</source>
        <translation>по одному на каждую или ни одного</translation>
    </message>
    <message>
        <source>Their identifiers</source>
        <translation>Их идентификаторы</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Валюта</translation>
    </message>
    <message>
        <source>any; or a code such as EUR</source>
        <translation>любая или код, например EUR</translation>
    </message>
    <message>
        <source>Spelling of the Unit</source>
        <translation>Запись единицы</translation>
    </message>
    <message>
        <source>any</source>
        <translation>любое</translation>
    </message>
    <message>
        <source>Kind of aggregate</source>
        <translation>Вид агрегата</translation>
    </message>
    <message>
        <source>list</source>
        <translation>список</translation>
    </message>
    <message>
        <source>set</source>
        <translation>множество</translation>
    </message>
    <message>
        <source>bag</source>
        <translation>мультимножество</translation>
    </message>
    <message>
        <source>array</source>
        <translation>массив</translation>
    </message>
    <message>
        <source>set with subsets</source>
        <translation>множество с подмножествами</translation>
    </message>
    <message>
        <source>No repeats</source>
        <translation>Без повторов</translation>
    </message>
    <message>
        <source>May have gaps</source>
        <translation>С пропусками</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Структура</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Нижняя граница</translation>
    </message>
    <message>
        <source>to</source>
        <translation>до</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Верхняя граница</translation>
    </message>
    <message>
        <source>Size of a subset</source>
        <translation>Размер подмножества</translation>
    </message>
    <message>
        <source>Smallest subset</source>
        <translation>Наименьшее подмножество</translation>
    </message>
    <message>
        <source>Largest subset</source>
        <translation>Наибольшее подмножество</translation>
    </message>
    <message>
        <source>%1 is not a unit that this program is sure of, so only its name is kept. Values in other units are not converted to it.</source>
        <translation>%1 сохраняется как название. Значения в других единицах в эту единицу не пересчитываются.</translation>
    </message>
</context>
<context>
    <name>plib::TypeSection</name>
    <message>
        <source>Edit the Values</source>
        <translation>Изменить значения</translation>
    </message>
    <message>
        <source>Make It a Named Type…</source>
        <translation>Сделать поименованным…</translation>
    </message>
    <message>
        <source>Other properties can then share it</source>
        <translation>Тогда тип смогут использовать и другие свойства</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Тип</translation>
    </message>
    <message>
        <source>Named Type</source>
        <translation>Поименованный тип</translation>
    </message>
    <message>
        <source>Name the type “%1”</source>
        <translation>Присвоение типу имени «%1»</translation>
    </message>
</context>
<context>
    <name>plib::UpdateDialog</name>
    <message>
        <source>Update from File</source>
        <translation>Обновление из файла</translation>
    </message>
    <message>
        <source>Comparing the sheets with the draft…</source>
        <translation>Сравнение листов с черновиком…</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>Ничего не изменено. %1</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Also %Ln difference(s) that nobody typed into the workbook, such as edits made to the draft since the export</source>
        <translation>
            <numerusform>&amp;Также %Ln различие, не введённое в книгу, например правки черновика после экспорта</numerusform>
            <numerusform>&amp;Также %Ln различия, не введённых в книгу, например правки черновика после экспорта</numerusform>
            <numerusform>&amp;Также %Ln различий, не введённых в книгу, например правки черновика после экспорта</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>О&amp;бновить</translation>
    </message>
    <message>
        <source>&amp;Tick Selected</source>
        <translation>&amp;Отметить выбранные</translation>
    </message>
    <message>
        <source>U&amp;ntick Selected</source>
        <translation>&amp;Снять отметки</translation>
    </message>
    <message>
        <source>“%1” was compared with the draft.</source>
        <translation>Выполнено сравнение «%1» с черновиком.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Изменения</translation>
    </message>
    <message>
        <source>In the draft</source>
        <translation>В черновике</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>В файле</translation>
    </message>
    <message>
        <source>“%1” has no change for the draft.</source>
        <translation>В «%1» нет изменений для черновика.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %Ln change(s) for the draft. Whatever it does not hold stays as it is.</source>
        <translation>
            <numerusform>В «%1» %Ln изменение для черновика. Всё, чего нет в файле, остаётся как есть.</numerusform>
            <numerusform>В «%1» %Ln изменения для черновика. Всё, чего нет в файле, остаётся как есть.</numerusform>
            <numerusform>В «%1» %Ln изменений для черновика. Всё, чего нет в файле, остаётся как есть.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln change(s) would break a lock, and got no tick.</source>
        <translation>
            <numerusform>%Ln изменение нарушило бы блокировку и не отмечено.</numerusform>
            <numerusform>%Ln изменения нарушили бы блокировку и не отмечены.</numerusform>
            <numerusform>%Ln изменений нарушили бы блокировку и не отмечены.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Left Out or Adjusted (%L1)…</source>
        <translation>&amp;Пропуски и замены (%L1)…</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Make %Ln Change(s)</source>
        <translation>
            <numerusform>&amp;Внести %Ln изменение</numerusform>
            <numerusform>&amp;Внести %Ln изменения</numerusform>
            <numerusform>&amp;Внести %Ln изменений</numerusform>
        </translation>
    </message>
    <message>
        <source>The dictionary&apos;s languages will also include: %1.</source>
        <translation>К языкам словаря добавятся: %1.</translation>
    </message>
    <message>
        <source>Update from “%1”</source>
        <translation>Обновление из «%1»</translation>
    </message>
</context>
<context>
    <name>plib::UpdateModel</name>
    <message>
        <source>Locked</source>
        <translation>Заблокировано</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Пересмотр</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Версия</translation>
    </message>
    <message>
        <source>Forbidden</source>
        <translation>Запрещено</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Элемент</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Что</translation>
    </message>
    <message>
        <source>In the draft</source>
        <translation>В черновике</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>В файле</translation>
    </message>
    <message>
        <source>Requires</source>
        <translation>Требует</translation>
    </message>
</context>
<context>
    <name>plib::UsesModel</name>
    <message>
        <source>Used by</source>
        <translation>Использование</translation>
    </message>
    <message>
        <source>Nothing in this file refers to the element.</source>
        <translation>В этом файле на элемент ничто не ссылается.</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Элемент</translation>
    </message>
    <message>
        <source>Uses it as</source>
        <translation>Как использует</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
</context>
<context>
    <name>plib::ValueGridModel</name>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Расшифровка</translation>
    </message>
    <message>
        <source>Short name</source>
        <translation>Краткое имя</translation>
    </message>
    <message>
        <source>Synonyms</source>
        <translation>Синонимы</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Определение</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Статус</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Идентификатор</translation>
    </message>
    <message>
        <source>Deprecated, because</source>
        <translation>Причина устаревания</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Источник</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Значок</translation>
    </message>
    <message>
        <source>A value needs a code.</source>
        <translation>Значению нужен код.</translation>
    </message>
    <message>
        <source>A value list needs at least one value. To be rid of it, choose another kind of type.</source>
        <translation>В списке значений должно быть хотя бы одно значение. Чтобы убрать список, выберите другой вид типа.</translation>
    </message>
    <message>
        <source>The table has no column for it.</source>
        <translation>В таблице нет столбца для этого.</translation>
    </message>
    <message>
        <source>Nothing was pasted. Row %1, column %2: %3</source>
        <translation>Ничего не вставлено. Строка %1, столбец %2: %3</translation>
    </message>
</context>
<context>
    <name>plib::ValueListDialog</name>
    <message>
        <source>Value List of “%1”</source>
        <translation>Список значений «%1»</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Источник</translation>
    </message>
    <message>
        <source>a standard or book, or the code of a document</source>
        <translation>стандарт, книга или код документа</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Определение</translation>
    </message>
    <message>
        <source>&amp;Icon</source>
        <translation>&amp;Значок</translation>
    </message>
    <message>
        <source>the name of an image file</source>
        <translation>имя файла изображения</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Термин</translation>
    </message>
    <message>
        <source>Short name</source>
        <translation>Краткое имя</translation>
    </message>
    <message>
        <source>Synonyms</source>
        <translation>Синонимы</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Значок</translation>
    </message>
    <message>
        <source>Terms that the list goes by</source>
        <translation>Термины, которыми называют список</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Термины</translation>
    </message>
    <message>
        <source>Each term needs a name.</source>
        <translation>Каждому термину нужно имя.</translation>
    </message>
</context>
<context>
    <name>plib::ValuesSection</name>
    <message>
        <source>Values</source>
        <translation>Значения</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Вверх</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Вниз</translation>
    </message>
    <message>
        <source>Paste as New Rows</source>
        <translation>Вставить как новые строки</translation>
    </message>
    <message>
        <source>Copy All</source>
        <translation>Копировать всё</translation>
    </message>
    <message>
        <source>About the List…</source>
        <translation>О списке…</translation>
    </message>
    <message>
        <source>Values (%1)</source>
        <translation>Значения (%1)</translation>
    </message>
    <message>
        <source>These are the values of the named type %1: a change holds for all that use it.</source>
        <translation>Это значения поименованного типа %1: изменение коснётся всех, кто его использует.</translation>
    </message>
</context>
<context>
    <name>plib::VerdictPlot</name>
    <message>
        <source>Differences by branch and verdict</source>
        <translation>Различия по ветвям и оценкам</translation>
    </message>
    <message>
        <source>Click a bar, a branch or a verdict to filter by it, and again to see all.</source>
        <translation>Щёлкните полосу, ветвь или оценку, чтобы отфильтровать по ней; повторный щелчок покажет всё.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other branch(es)</source>
        <translation>
            <numerusform>ещё %Ln ветвь</numerusform>
            <numerusform>ещё %Ln ветви</numerusform>
            <numerusform>ещё %Ln ветвей</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>plib::WhyPopup</name>
    <message>
        <source>Why this number</source>
        <translation>Почему такой номер</translation>
    </message>
    <message>
        <source>Rule: %1</source>
        <translation>Правило: %1</translation>
    </message>
    <message>
        <source>It also follows from another change</source>
        <translation>Он следует и из другого изменения</translation>
    </message>
</context>
<context>
    <name>plib::WordingField</name>
    <message>
        <source>Characters used, and the most that the standard allows</source>
        <translation>Число введённых знаков и предел по стандарту</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>One on each line</source>
        <translation>По одному в строке</translation>
    </message>
    <message>
        <source>%1/%2 ⚠</source>
        <translation>%1/%2 ⚠</translation>
    </message>
    <message>
        <source>%1/%2</source>
        <translation>%1/%2</translation>
    </message>
</context>
<context>
    <name>plib::Workbench</name>
    <message>
        <source>Go to a name, synonym, symbol or code  (%1)</source>
        <translation>Перейти по имени, синониму, символу, коду  (%1)</translation>
    </message>
    <message>
        <source>Content language</source>
        <translation>Язык содержимого</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>не указан</translation>
    </message>
    <message>
        <source>Content &amp;language</source>
        <translation>&amp;Язык содержимого</translation>
    </message>
    <message>
        <source>%1 edition</source>
        <translation>издание %1 г.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln class(es)</source>
        <translation>
            <numerusform>%Ln класс</numerusform>
            <numerusform>%Ln класса</numerusform>
            <numerusform>%Ln классов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln property(ies)</source>
        <translation>
            <numerusform>%Ln свойство</numerusform>
            <numerusform>%Ln свойства</numerusform>
            <numerusform>%Ln свойств</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln деталь</numerusform>
            <numerusform>%Ln детали</numerusform>
            <numerusform>%Ln деталей</numerusform>
        </translation>
    </message>
    <message>
        <source>Baseline: %1</source>
        <translation>База: %1</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Изменения</translation>
    </message>
    <message>
        <source>no errors</source>
        <translation>ошибок нет</translation>
    </message>
    <message numerus="yes">
        <source>%Ln error(s)</source>
        <translation>
            <numerusform>%Ln ошибка</numerusform>
            <numerusform>%Ln ошибки</numerusform>
            <numerusform>%Ln ошибок</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln warning(s)</source>
        <translation>
            <numerusform>%Ln предупреждение</numerusform>
            <numerusform>%Ln предупреждения</numerusform>
            <numerusform>%Ln предупреждений</numerusform>
        </translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Проблемы</translation>
    </message>
</context>
</TS>
