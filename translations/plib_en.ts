<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>FindingsLabel</name>
    <message numerus="yes">
        <source>The Problems panel has %Ln more.</source>
        <translation>
            <numerusform>The Problems panel has %Ln more.</numerusform>
            <numerusform>The Problems panel has %Ln more.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>InstanceCheck</name>
    <message numerus="yes">
        <source>“%1” has %n parameter(s); the %2 edition has %3.</source>
        <translation>
            <numerusform>“%1” has %n parameter; the %2 edition has %3.</numerusform>
            <numerusform>“%1” has %n parameters; the %2 edition has %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The part “%1” has %n parameter(s); it needs %2.</source>
        <translation>
            <numerusform>The part “%1” has %n parameter; it needs %2.</numerusform>
            <numerusform>The part “%1” has %n parameters; it needs %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, %2, has %n character(s); it needs exactly %3, as in 2024-02-06.</source>
        <translation>
            <numerusform>%1, %2, has %n character; it needs exactly %3, as in 2024-02-06.</numerusform>
            <numerusform>%1, %2, has %n characters; it needs exactly %3, as in 2024-02-06.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n item(s); it needs at least %2.</source>
        <translation>
            <numerusform>%1 has %n item; it needs at least %2.</numerusform>
            <numerusform>%1 has %n items; it needs at least %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n item(s); the limit is %2.</source>
        <translation>
            <numerusform>%1 has %n item; the limit is %2.</numerusform>
            <numerusform>%1 has %n items; the limit is %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This “%1” has %n instances of “%2”; it may have only one.</source>
        <translation>
            <numerusform>This “%1” has %n instances of “%2”; it may have only one.</numerusform>
            <numerusform>This “%1” has %n instances of “%2”; it may have only one.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Printer</name>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n class</numerusform>
            <numerusform>%n classes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message numerus="yes">
        <source>%1 has %n characters; the limit is %2.</source>
        <translation>
            <numerusform>%1 has %n characters; the limit is %2.</numerusform>
            <numerusform>%1 has %n characters; the limit is %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Workbench</name>
    <message numerus="yes">
        <source>%Ln classes</source>
        <translation>
            <numerusform>%Ln classes</numerusform>
            <numerusform>%Ln classes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln properties</source>
        <translation>
            <numerusform>%Ln properties</numerusform>
            <numerusform>%Ln properties</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln parts</source>
        <translation>
            <numerusform>%Ln parts</numerusform>
            <numerusform>%Ln parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln errors</source>
        <translation>
            <numerusform>%Ln errors</numerusform>
            <numerusform>%Ln errors</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln warnings</source>
        <translation>
            <numerusform>%Ln warnings</numerusform>
            <numerusform>%Ln warnings</numerusform>
        </translation>
    </message>
</context>
</TS>
