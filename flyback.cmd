@echo off
rem Builds Flyback if its sources have changed, then runs it. Options for Java go in FLYBACK_JAVA_OPTIONS.
setlocal
set "ROOT=%~dp0"
set "BUILT=%ROOT%tools\cli\target\launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The self-contained archive has a Java of its own.
if exist "%ROOT%runtime\bin\java.exe" set "JAVA=%ROOT%runtime\bin\java"

if exist "%ROOT%flyback.jar" set "BUILT=%ROOT%." & goto run
if not exist "%BUILT%\stamp" goto build
rem A folder's time changes when a file in it is deleted, so folders are compared too.
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath ($env:BUILT + '\stamp')).LastWriteTime; Set-Location -LiteralPath $env:ROOT; $folders = @(Get-Item */src/main, */*/src/main, display-programs/gallery); $sources = @(Get-Item pom.xml, */pom.xml, */*/pom.xml) + $folders + @($folders | Get-ChildItem -Recurse); exit [int][bool]($sources | Where-Object { $_.LastWriteTime -gt $built })" <nul
if not errorlevel 1 goto run

:build
echo flyback: building; the first time takes a minute or two 1>&2
if exist "%BUILT%" rmdir /s /q "%BUILT%"
rem Maven would leave its copy of a gallery file that has been deleted.
if exist "%ROOT%display-programs\target\launcher" rmdir /s /q "%ROOT%display-programs\target\launcher"
pushd "%ROOT%"
call mvn --batch-mode --quiet -Dlauncher package 1>&2 <nul
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" (
  echo flyback: the build failed; it needs JDK 17 or later and Maven 3.8 or later 1>&2
  exit /b 2
)
type nul >"%BUILT%\stamp"

:run
"%JAVA%" %FLYBACK_JAVA_OPTIONS% -jar "%BUILT%\flyback.jar" %*
exit /b %ERRORLEVEL%
