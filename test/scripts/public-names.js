// The names that the user docs show. Programs rely on them: read docs/compatibility.md before you remove one.
// Each list is a string of names, separated by white space.

/** By tag. Each attribute's camelCase property is implied, so `members` has only the other properties and the methods. */
export const ELEMENTS = {
  'secure-pdf': {
    attributes: `
      allow-export allow-unlocked-download assets-url base64 cache-pages dialog-background
      dialog-close-background dialog-close-color dialog-close-text dialog-color dialog-error-text
      dialog-hint dialog-input-label dialog-input-mode dialog-modal dialog-submit-background
      dialog-submit-color dialog-submit-text dialog-title double-tap-zoom filename fill-forms fit font-scale
      hide-commands ignore-permissions layout line-spacing lock-after lock-on-hide max-attempts max-bytes max-zoom
      min-zoom mode no-copy no-download no-print no-swipe no-zoom page page-theme password-group
      preload-pages remember renderer-id rotation search-bar sidebar src theme toolbar watermark
      with-credentials zoom`,
    members: `
      addBookmark addHighlight close damage discardChanges download downloadAttachment encryption error
      exportTables focus getAttachment getAttachments getFilledCopy getFormFields getHighlightedCopy
      getMetadata getOriginal getOutline getPageLabels getReadingState getSignatures getSignedVersion
      getTables getText getUnlockedCopy goToMark goToPage hasUnsavedChanges headers highlightSelection
      isFullscreen lock markSaved nextMatch pageCount password permissions previousMatch print registry
      removeMark renderPage retry search searchProgress setFormValues setReadingState share source standIn
      status t toggleFullscreen trustedRoots unlock`,
    events: `
      pdf-dismiss pdf-download pdf-error pdf-form-change pdf-link pdf-load pdf-lock pdf-overlay-move
      pdf-page-change pdf-page-render pdf-page-tap pdf-password pdf-password-error pdf-print pdf-progress
      pdf-reading-state-change pdf-search pdf-signatures pdf-zoom-change`,
    slots: 'dialog-help page-N toolbar-end toolbar-menu toolbar-start',
    cssParts: `
      cancel-button close-button current-match dialog download-button error-message field form-bar highlight
      match menu notice notice-button page page-indicator password-error password-input reader reader-bar
      retry-button scroll-thumb search-bar sidebar signature-button signature-details signature-line submit-button
      thumbnail toolbar toolbar-button unlock-button viewport`,
    cssProperties: `
      --secure-pdf-background --secure-pdf-color --secure-pdf-field-background --secure-pdf-focus-color
      --secure-pdf-page-gap --secure-pdf-page-margin --secure-pdf-page-radius --secure-pdf-page-shadow
      --secure-pdf-surface`,
  },
  'secure-pdf-toolbar': {
    attributes: 'for',
    members: 'viewer',
    slots: 'end menu start',
    cssParts: 'menu toolbar-button',
  },
  'secure-pdf-thumbnails': {
    attributes: 'for horizontal',
    members: 'viewer',
    cssParts: 'thumbnail',
  },
};

const MAIN_EXPORTS = 'SecurePdf SecurePdfError SecurePdfThumbnails SecurePdfToolbar defineElements mount';

/** By import path: its file in the viewer's folder, and the values that it exports. */
export const ENTRIES = {
  'secure-pdf': { file: 'secure-pdf.js', exports: MAIN_EXPORTS },
  'secure-pdf/react': { file: 'secure-pdf.js', exports: MAIN_EXPORTS },
  'secure-pdf/vue': { file: 'secure-pdf.js', exports: MAIN_EXPORTS },
  'secure-pdf/elements': { file: 'elements.js', exports: MAIN_EXPORTS },
  'secure-pdf/helper': {
    file: 'helper.js',
    exports: `
      SecurePdfError composeRegistries createDocument createRegistry decodeBase64 imageRenderer isEncrypted
      openDocument pdfRenderer searchDocument textRenderer`,
  },
  'secure-pdf/decrypt': {
    file: 'decrypt.js',
    exports: 'DecryptError SecurityHandler chooseJpxResolution readJpxHeader',
  },
};

/** The exported types that the docs name, by import path. */
export const TYPES = {
  'secure-pdf': `
    Attachment Bookmark Damage DocumentMetadata Encryption ErrorCode ExportedTables FormField Highlight
    LockReason OutlineEntry PageTheme Progress ReadingState Rect Registry SearchMatch SearchProgress
    SecurePdfEventMap Signature Sources StandIn Table Translate TrustedRoot ViewerPermissions`,
  'secure-pdf/helper': 'OpenedDocument PagedDocument',
};

/**
 * Error codes, choices, options and fields, by the type that must accept each as a string. `main`, `helper` and `decrypt`
 * are the entries. The keys only say where to look, so edit one if its type is renamed.
 */
export const WORDS = {
  'main.ErrorCode': `
    asset-missing closed damaged-pdf invalid-base64 invalid-certificate invalid-form-value
    invalid-reading-state locked network not-a-pdf not-permitted render-failed too-large too-many-attempts
    unsupported-browser unsupported-encryption unsupported-type`,
  'decrypt.DecryptErrorCode': 'damaged-pdf locked unsupported-encryption',
  "main.SecurePdf['status']": 'empty error loading locked ready',
  "main.SecurePdf['damage']": 'cut-short repaired',
  "main.SecurePdf['standIn']": 'portfolio xfa-form',
  "main.SecurePdf['layout']": 'horizontal paged vertical',
  "main.SecurePdf['fit']": 'height page width',
  "main.SecurePdf['mode']": 'pages reader',
  "main.SecurePdf['pageTheme']": 'dark original sepia',
  "main.SecurePdf['sidebar']": 'attachments marks outline thumbnails',
  "main.SecurePdf['theme']": 'auto dark light',
  'main.LockReason': 'hidden idle request',
  'main.PasswordRole': 'owner user',
  'main.FieldType': 'checkbox combo list radio text',
  'main.SignatureChange': 'annotations content form-values signatures validation-data',
  'main.SignatureReason': `
    byte-range forbidden-change malformed mismatch no-certificate no-webcrypto too-many-signatures
    unreadable-revocation-data unsupported-algorithm unsupported-format`,
  "main.Signature['kind']": 'certification signature timestamp',
  "main.Signature['integrity']": 'broken intact unchecked',
  "main.Signature['identity']": 'expired revoked trusted unknown',
  "main.Signature['changesAfter']": 'annotations content forms-and-signatures none validation-data',
  "main.Signature['revocation']": 'checked no-data',
  "main.RenderOptions['intent']": 'display print',
  'helper.Verdict': 'maybe',

  'keyof main.Attachment': 'description id name',
  'keyof main.Bookmark': 'id page',
  'keyof main.DocumentMetadata': `
    author created creator keywords language modified producer subject title`,
  'keyof main.Encryption': `
    attachmentsOnly cipher encryptsMetadata hasDamagedPermissions keyBits revision unlockedAs`,
  'keyof main.ExportedTables': 'blob unreadPages',
  'keyof main.FormField': `
    hidden label maxLength name optionLabels options page readOnly required type value`,
  'keyof main.Highlight': 'box color id opacity page rects',
  'keyof main.MountHandle': 'destroy element pageCount scrollToPage',
  'keyof main.MountOptions': 'container options registry rendererId signal source t',
  'keyof main.OutlineEntry': 'children page title top url',
  'keyof main.Position': 'left page top zoom',
  'keyof main.Progress': 'loaded total',
  'keyof main.ReadingState': 'bookmarks highlights position version',
  'keyof main.Rect': 'height width x y',
  'keyof main.RenderOptions': 'intent onFault region rotation signal watermark width',
  'keyof main.SearchMatch': 'end page start text',
  'keyof main.SearchProgress': 'count current isDone query',
  'keyof main.Signature': `
    changes changesAfter field identity integrity isWeak kind reason revocation signedAt signer
    timestampedAt`,
  'keyof main.Signer': 'issuer name organization',
  'keyof main.Table': 'balances box headings page rows',
  'keyof main.ViewerPermissions': `
    annotate assemble copy copyForAccessibility download fillForms modify print printHighQuality`,
  'keyof helper.OpenOptions': `
    assetsUrl filename headers maxBytes onProgress password registry rendererId requestPassword signal
    trustedRoots withCredentials`,
  'keyof helper.Renderer': 'extensions id mediaTypes multiple name open priority sniff',
  'keyof helper.RendererOptions': 'assetsUrl requestPassword signal',
  'keyof helper.SourceFile': 'bytes name type',
  'keyof helper.Pages': 'close drawPage getImages getPageSize getTextRuns pageCount',
  'keyof helper.DrawRequest': 'area scale signal',
  'keyof helper.OpenedDocument': `
    close damage encryption getAnnotations getAttachment getAttachments getHighlightedCopy getMetadata
    getOriginal getOutline getPageLabels getPageSize getSignatures getSignedVersion getStructure getTables
    getText getTextRuns getUnlockedCopy pageCount permissions renderPage standIn surveyPage`,
  'keyof helper.PlacedText': 'text x y length fontSize',
  'keyof helper.PageSurvey': 'pixels',
  'keyof decrypt.SecurityHandler': `
    decryptStream decryptStreamAsync decryptString encryptStream encryptString encryption permissions unlock`,
  'keyof decrypt.ObjectId': 'generation number',

  "keyof Argument<'addHighlight', 0>": 'color opacity page rects',
  "keyof Argument<'highlightSelection', 0>": 'color opacity',
  "keyof Argument<'download', 0>": 'filled highlighted unlocked',
  "keyof Argument<'exportTables', 0>": 'signal',
  "keyof Argument<'setFormValues', 1>": 'prefill',
  "keyof Argument<'discardChanges', 0>": 'all',
  "keyof Detail<'pdf-download'>": 'blob filename',
  "keyof Detail<'pdf-error'>": 'code message page',
  "keyof Detail<'pdf-form-change'>": 'name',
  "keyof Detail<'pdf-link'>": 'url',
  "keyof Detail<'pdf-load'>": 'pageCount',
  "keyof Detail<'pdf-lock'>": 'reason',
  "keyof Detail<'pdf-overlay-move'>": 'element page rect',
  "keyof Detail<'pdf-page-change'>": 'page',
  "keyof Detail<'pdf-page-render'>": 'page',
  "keyof Detail<'pdf-page-tap'>": 'page x y',
  "keyof Detail<'pdf-password-error'>": 'attempts',
  "keyof Detail<'pdf-reading-state-change'>": 'state',
  "keyof Detail<'pdf-zoom-change'>": 'zoom',

  // The keys that a host's `t` function is called with.
  'main.StringKey': `
    addBookmark amountOf annotationsChanged attachments attemptsLeft blue buttonInactive cancel capsLock
    certificateExpired certificateRevoked certificateTrusted certificateUnknown certification
    changeForbidden checking checkingSignature close closeSearch closeSidebar contentChanged coveredText
    coveredTitle cutShort dark dialogTitle dismiss done download downloadFilled downloadHighlighted
    downloadOriginal downloadUnlocked downloading editsNotSigned emptyPassword enterPassword errorAttempts errorBrowser
    errorDamaged errorEncryption errorFormValues errorLoading
    errorNetwork errorNotPermitted errorPage errorTitle errorTooLarge errorType
    errorUnreadable errorViewer exitFullScreen exportTables exportingTables fieldsCutOff fieldsWithoutFont
    fillForm fit fitHeight fitPage fitWidth formCalculations formFields formForbidden formInReader formReset
    formValuesChanged fullScreen goToField goToPage green hidePassword highlight horizontal
    incorrectPassword inputLabel issuer layout lineSpacing loading lock lockedText lockedTitle loose marks
    missingRows more nameFilled nameHighlighted nameSigned nameUnlocked nextField nextMatch nextPage nextScreen
    noMatches noRevocationData noTables normal notChanged
    notRevoked notSigned note original outline page pageColors pageOf paged pages permissionsDamaged pink
    portfolio preparingToPrint previousField previousMatch previousPage previousScreen
    print printForbidden printWithKeys
    printWithToolbar reader readyToShare remove repaired requiredEmpty retry revocationUnreadable rotate
    saveAnyway saveAttachment saveUnsigned screenOf search searching senderForbids sepia share showCurrent showDocument
    showPassword showSigned sidebar signature signatureBroken signatureIntact signatureMismatch
    signatureUnchecked signatures signaturesAdded signedBy signer signerUnverified statedTime submit
    thumbnails tight timestamp timestampOnly toolbar trustedTime unbalanced unbalancedPages uncheckedHere
    uncheckedIncomplete uncheckedMethod undo unreadPages unsignedCopy unverifiedName validationAdded
    vertical viewOptions viewingSigned weakSignature withoutFormValues xfaForm yellow zoomIn zoomOut`,
};
