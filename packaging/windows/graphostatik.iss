; The Windows installer, for Inno Setup 6.3 or later. package.py compiles it, and gives the version.
; UNTESTED: it has never been compiled or run.

#define Window "{app}\graphostatik-window.exe"

[Setup]
AppId=Graphostatik
AppName=Graphostatik
AppVersion={#Version}
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
ChangesAssociations=yes
DefaultDirName={autopf}\Graphostatik
DisableProgramGroupPage=yes
OutputDir=dist
PrivilegesRequired=lowest
SetupIconFile=build\package\graphostatik.ico
SolidCompression=yes
SourceDir=..\..
UninstallDisplayIcon={#Window}
WizardStyle=modern

[Languages]
Name: "en"; MessagesFile: "compiler:Default.isl"
Name: "de"; MessagesFile: "compiler:Languages\German.isl"

[CustomMessages]
en.Document=Graphostatik document
de.Document=Graphostatik-Dokument

[InstallDelete]
; An older version's libraries must not mix with these.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "dist\graphostatik\*"; DestDir: "{app}"; Flags: ignoreversion recursesubdirs

[Icons]
Name: "{autoprograms}\Graphostatik"; Filename: "{#Window}"

[Registry]
Root: HKA; Subkey: "Software\Classes\.gstat"; ValueType: string; ValueData: "Graphostatik.Document"; Flags: uninsdeletevalue uninsdeletekeyifempty
Root: HKA; Subkey: "Software\Classes\Graphostatik.Document"; ValueType: string; ValueData: "{cm:Document}"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\Graphostatik.Document\DefaultIcon"; ValueType: string; ValueData: "{#Window},0"
Root: HKA; Subkey: "Software\Classes\Graphostatik.Document\shell\open\command"; ValueType: string; ValueData: """{#Window}"" ""%1"""

[Run]
Filename: "{#Window}"; Description: "{cm:LaunchProgram,Graphostatik}"; Flags: nowait postinstall skipifsilent
