WriteRegStr SHCTX "Software\Classes\PlibStudio.Dictionary" "" "PLIB dictionary"
WriteRegStr SHCTX "Software\Classes\PlibStudio.Dictionary\DefaultIcon" "" "$INSTDIR\bin\plib-studio.exe,0"
WriteRegStr SHCTX "Software\Classes\PlibStudio.Dictionary\shell\open\command" "" '"$INSTDIR\bin\plib-studio.exe" "%1"'
WriteRegStr SHCTX "Software\Classes\.p21" "" "PlibStudio.Dictionary"
WriteRegStr SHCTX "Software\Classes\.p21\OpenWithProgids" "PlibStudio.Dictionary" ""
WriteRegStr SHCTX "Software\Classes\.spf\OpenWithProgids" "PlibStudio.Dictionary" ""
System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
