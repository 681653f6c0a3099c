; Installs for one user, so it needs no administrator. `package` gives VERSION, FILES, REMOVALS, ICON and OUTPUT.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "Pitchsail"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Pitchsail"

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Pitchsail"
!define CLASSES "Software\Classes"
!define WINDOW "$INSTDIR\pitchsail-window.exe"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!include LogicLib.nsh
!include MUI2.nsh
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro AddKind KIND TITLE
    WriteRegStr HKCU "${CLASSES}\${KIND}" "" "${TITLE}"
    WriteRegStr HKCU "${CLASSES}\${KIND}\DefaultIcon" "" "${WINDOW},0"
    WriteRegStr HKCU "${CLASSES}\${KIND}\shell\open\command" "" '"${WINDOW}" "%1"'
!macroend

; Sounds keep their usual player, and gain an entry under "Open with".
!macro ForSounds ACTION VALUE
    ${ACTION} HKCU "${CLASSES}\.wav\OpenWithProgids" Pitchsail.Sound ${VALUE}
    ${ACTION} HKCU "${CLASSES}\.flac\OpenWithProgids" Pitchsail.Sound ${VALUE}
    ${ACTION} HKCU "${CLASSES}\.mp3\OpenWithProgids" Pitchsail.Sound ${VALUE}
    ${ACTION} HKCU "${CLASSES}\.m4a\OpenWithProgids" Pitchsail.Sound ${VALUE}
    ${ACTION} HKCU "${CLASSES}\.ogg\OpenWithProgids" Pitchsail.Sound ${VALUE}
!macroend

!macro TellTheShell
    System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

; A library that is in use can be neither replaced nor deleted, and half of the files would be left.
!macro WaitUntilClosed
    ${Do}
        ${IfNot} ${FileExists} "$INSTDIR\Qt6Core.dll"
            ${Break}
        ${EndIf}
        ClearErrors
        FileOpen $0 "$INSTDIR\Qt6Core.dll" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Pitchsail is open. Close it, and then press Retry." /SD IDCANCEL IDRETRY +2
        Abort "Nothing was changed, as Pitchsail is open."
    ${Loop}
!macroend

Section
    !insertmacro WaitUntilClosed
    SetOutPath "$INSTDIR"
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    SetOutPath "$DOCUMENTS" ; where the shortcut starts
    CreateShortcut "$SMPROGRAMS\Pitchsail.lnk" "${WINDOW}"

    !insertmacro AddKind Pitchsail.Document "Pitchsail document"
    !insertmacro AddKind Pitchsail.Lecture "Pitchsail lecture"
    !insertmacro AddKind Pitchsail.Sound "Sound"
    WriteRegStr HKCU "${CLASSES}\.pitchsail" "" Pitchsail.Document
    WriteRegStr HKCU "${CLASSES}\.pitchlecture" "" Pitchsail.Lecture
    !insertmacro ForSounds WriteRegStr '""'

    WriteRegStr HKCU "${ENTRY}" DisplayName Pitchsail
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "${WINDOW}"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
    !insertmacro TellTheShell
SectionEnd

; File by file, so that whatever the user put in the folder stays, as do their settings and takes.
Section Uninstall
    !insertmacro WaitUntilClosed
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Pitchsail.lnk"
    DeleteRegKey HKCU "${CLASSES}\Pitchsail.Document"
    DeleteRegKey HKCU "${CLASSES}\Pitchsail.Lecture"
    DeleteRegKey HKCU "${CLASSES}\Pitchsail.Sound"
    DeleteRegKey HKCU "${CLASSES}\.pitchsail"
    DeleteRegKey HKCU "${CLASSES}\.pitchlecture"
    !insertmacro ForSounds DeleteRegValue ""
    DeleteRegKey HKCU "${ENTRY}"
    !insertmacro TellTheShell
SectionEnd
