DeleteRegKey SHCTX "Software\Classes\PlibStudio.Dictionary"
DeleteRegValue SHCTX "Software\Classes\.p21\OpenWithProgids" "PlibStudio.Dictionary"
DeleteRegValue SHCTX "Software\Classes\.spf\OpenWithProgids" "PlibStudio.Dictionary"
ReadRegStr $0 SHCTX "Software\Classes\.p21" ""
StrCmp $0 "PlibStudio.Dictionary" 0 +2
DeleteRegValue SHCTX "Software\Classes\.p21" ""
System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
